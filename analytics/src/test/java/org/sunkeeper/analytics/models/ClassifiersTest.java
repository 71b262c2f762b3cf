package org.sunkeeper.analytics.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tribuo.ensemble.EnsembleModel;

class ClassifiersTest {
  /** Positive above a diagonal, or else inside a circle, which no straight line cuts out. */
  private static List<Example> plane(int count, boolean straight, long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> random.doubles(2, -2, 2).toArray())
        .limit(count)
        .map(at -> new Example(at, straight ? at[0] > at[1] : Math.hypot(at[0], at[1]) < 1.6))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Learner.class)
  void eachLearnerSeparatesRowsThatItHasNotSeen(Learner learner) {
    boolean straight = learner == Learner.LOGISTIC_REGRESSION;
    Learner.Scorer scorer = learner.learn(plane(400, straight, 1), 1);
    Function<Boolean, double[]> scores =
        positive ->
            scorer.score(
                plane(400, straight, 2).stream()
                    .filter(one -> one.positive() == positive)
                    .map(Example::features)
                    .toArray(double[][]::new));

    assertThat(Quantiles.of(scores.apply(true), 0.1))
        .isGreaterThan(Quantiles.of(scores.apply(false), 0.9));
  }

  @Property(seed = "1", tries = 10)
  void aStoredForestAnswersAsTribuoDoes(@ForAll long seed) {
    List<Example> examples = plane(150, false, seed);
    Bins bins = Bins.of(examples);
    EnsembleModel<org.tribuo.classification.Label> original =
        Forest.growInTribuo(examples, bins, 5, seed);

    Forest stored =
        Numbers.fromBytes(Numbers.toBytes(1, Forest.of(original, bins)::write), 1, Forest::read);

    for (Example row : plane(50, false, seed + 1)) {
      assertThat(stored.score(row.features()))
          .isCloseTo(
              TribuoRows.chance(
                  original
                      .predict(TribuoRows.unlabelled(bins.of(row.features())))
                      .getOutputScores()),
              within(1e-6));
    }
  }

  @Property(seed = "2", tries = 200)
  void noThresholdLiesNearerTheCorner(
      @ForAll @Size(min = 1, max = 15) List<@IntRange(max = 20) Integer> positives,
      @ForAll @Size(min = 1, max = 15) List<@IntRange(max = 20) Integer> negatives) {
    DoubleUnaryOperator distance =
        threshold ->
            Math.hypot(
                (double) positives.stream().filter(score -> score < threshold).count()
                    / positives.size(),
                (double) negatives.stream().filter(score -> score >= threshold).count()
                    / negatives.size());

    double chosen =
        Roc.nearestCorner(
            positives.stream().mapToDouble(one -> one).toArray(),
            negatives.stream().mapToDouble(one -> one).toArray());

    assertThat(distance.applyAsDouble(chosen))
        .isCloseTo(
            IntStream.rangeClosed(0, 21).asDoubleStream().map(distance).min().orElseThrow(),
            within(1e-12));
  }

  @Test
  void componentsStopOnceTheyHoldTheirShareOfTheVariance() {
    // Variances of 90, 9 and 1 parts along the three axes.
    double[][] rows = {
      {Math.sqrt(90), 0, 0}, {-Math.sqrt(90), 0, 0}, {0, 3, 0}, {0, -3, 0}, {0, 0, 1}, {0, 0, -1}
    };

    double[] along = Components.of(rows, 0.95).project(new double[] {5, 7, 11});

    assertThat(Arrays.stream(along).map(Math::abs).toArray())
        .containsExactly(new double[] {5, 7}, within(1e-9));
  }
}

package org.sunkeeper.analytics.heater.learners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.models.Numbers;

class LearnersTest {
  private static List<Sample> curved(int count, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              double[] inputs = {random.nextDouble(100, 200), random.nextDouble(-1, 1), 7};
              return new Sample(
                  inputs,
                  0.02 * inputs[0] + 2 * inputs[1] * inputs[1] + random.nextGaussian(0, 0.05),
                  i);
            })
        .toList();
  }

  @Test
  void theMachineLearnsSinC() {
    assertThat(LongStream.range(100, 105).mapToDouble(SinC::testRmse).average().orElseThrow())
        .isLessThan(0.009);
  }

  @Property(seed = "1", tries = 25)
  void itsOutputWeightsLeaveNoErrorThatItsUnitsCouldExplain(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int units) {
    List<Sample> samples = curved(60, seed);
    double[][] rows =
        samples.stream()
            .map(one -> new double[] {one.inputs()[0] / 50 - 3, one.inputs()[1]})
            .toArray(double[][]::new);
    double[] targets = samples.stream().mapToDouble(Sample::target).toArray();
    double[] predicted =
        ExtremeLearningMachine.predict(
            ExtremeLearningMachine.fit(rows, targets, units, seed), rows);

    // A least-squares fit is at right angles to what it leaves over.
    assertThat(MathArrays.cosAngle(predicted, MathArrays.ebeSubtract(targets, predicted)))
        .isCloseTo(0, within(1e-5));
  }

  @Test
  void theStoredSvmAnswersAsTribuoDoes() {
    double[][] rows =
        curved(80, 1).stream()
            .map(one -> new double[] {one.inputs()[0] / 50 - 3, one.inputs()[1]})
            .toArray(double[][]::new);
    double[] targets = Arrays.stream(rows).mapToDouble(row -> row[0] * row[1] + row[0]).toArray();
    double[] row = {0.3, -0.6};

    assertThat(Kernels.inTribuo(rows, targets, 0.5).getInnerModels().get(0).param.C).isEqualTo(3);

    assertThat(Kernels.predictSvm(Kernels.fitSvm(rows, targets, 0.5), row))
        .isCloseTo(
            Kernels.inTribuo(rows, targets, 0.5)
                .predict(Kernels.example(row, Double.NaN))
                .getOutput()
                .getValues()[0],
            within(1e-9));
  }

  @Test
  void theGrnnIsAWeightedMean() {
    double[] parameters = Kernels.fitGrnn(new double[][] {{0}, {2}}, new double[] {10, 20}, 1);

    assertThat(Kernels.predictGrnn(parameters, new double[] {0}))
        .isCloseTo((10 + 20 * Math.exp(-2)) / (1 + Math.exp(-2)), within(1e-12));
    assertThat(Kernels.predictGrnn(parameters, new double[] {1e4})).isEqualTo(20);
  }

  @Test
  void everyLearnerBeatsTheMeanAndIsStoredWhole() {
    List<Sample> unseen = curved(200, 2);
    double meanMiss =
        MathArrays.safeNorm(Fitted.of(Method.MEAN, 0, curved(300, 1), 1).residuals(unseen));

    Map.of(Method.ELM, 20.0, Method.SVM, 0.3, Method.GRNN, 0.3, Method.NETWORK, 12.0)
        .forEach(
            (method, setting) -> {
              Fitted fitted = Fitted.of(method, setting, curved(300, 1), 1);
              assertThat(MathArrays.safeNorm(fitted.residuals(unseen)))
                  .as(method.name())
                  .isLessThan(0.25 * meanMiss);
              assertThat(
                      Numbers.fromBytes(Numbers.toBytes(1, fitted::write), 1, Fitted::read)
                          .residuals(unseen))
                  .containsExactly(fitted.residuals(unseen));
            });
  }

  @Property(seed = "2", tries = 30)
  void noGroupIsOnBothSidesOfASplit(@ForAll long seed) {
    List<Sample> samples =
        IntStream.range(0, 100).mapToObj(i -> new Sample(new double[0], i, i % 20)).toList();
    Sample.Split split = Sample.Split.of(samples, new Random(seed));

    assertThat(split.heldOut())
        .hasSize(15)
        .extracting(Sample::group)
        .doesNotContainAnyElementsOf(split.training().stream().map(Sample::group).toList());
    assertThat(split.training()).hasSize(85);
  }

  @Test
  void theRowsThatScoreHaveNoPartInTheChoice() {
    List<Sample> samples = curved(30, 3);
    List<Sample> scoring = Sample.Split.of(samples, new Random(5)).heldOut();
    Contest honest = Contest.of(samples, 5);
    Contest spoiled =
        Contest.of(
            samples.stream()
                .map(one -> scoring.contains(one) ? new Sample(one.inputs(), 99, one.group()) : one)
                .toList(),
            5);

    assertThat(spoiled.winner()).usingRecursiveComparison().isEqualTo(honest.winner());
    assertThat(spoiled.above()).isEqualTo(honest.above());
    assertThat(spoiled.scoreOf(Method.ELM).rmse()).isGreaterThan(90);
  }
}

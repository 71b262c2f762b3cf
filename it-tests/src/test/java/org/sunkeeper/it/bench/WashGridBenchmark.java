package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sunkeeper.analytics.washes.Signal.CURRENT;
import static org.sunkeeper.analytics.washes.Signal.TEMPERATURE;
import static org.sunkeeper.analytics.washes.Signal.VOLTAGE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.models.Example;
import org.sunkeeper.analytics.models.Learner;
import org.sunkeeper.analytics.models.Roc;
import org.sunkeeper.analytics.washes.FeatureKind;
import org.sunkeeper.analytics.washes.Signal;
import org.sunkeeper.analytics.washes.SimulatedDay;
import org.sunkeeper.analytics.washes.SimulatedPlant;
import org.sunkeeper.analytics.washes.WindowFeatures;
import org.sunkeeper.analytics.washes.WindowSet;

/**
 * The paper's grid on simulated days, each from a plant of its own. One set of days is learned
 * from, a second sets the threshold, and a third is scored.
 */
class WashGridBenchmark {
  private static final int[] STEPS_SECONDS = {3, 5, 10, 20, 30, 60, 100, 200, 300, 600, 900};
  private static final List<List<Signal>> SIGNAL_SETS =
      List.of(
          List.of(VOLTAGE),
          List.of(CURRENT),
          List.of(TEMPERATURE),
          List.of(VOLTAGE, CURRENT),
          List.of(VOLTAGE, TEMPERATURE),
          List.of(CURRENT, TEMPERATURE),
          List.of(Signal.values()));

  private final List<List<SimulatedDay>> splits =
      List.of(days(6_000_000, 200), days(6_100_000, 65), days(6_200_000, 150));

  private static List<SimulatedDay> days(long firstSeed, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                SimulatedPlant.drawn(firstSeed + i)
                    .day(LocalDate.of(2025, 1, 1).plusDays(i * 365L / count), 3, 2))
        .toList();
  }

  @Test
  void windowAccuracy() {
    Map<String, List<Double>> rows = new LinkedHashMap<>();
    for (int step : STEPS_SECONDS) {
      List<WindowSet> sets =
          splits.stream()
              .map(days -> WindowSet.draw(days.stream(), step, 2, new Random(1)))
              .toList();
      for (FeatureKind kind : FeatureKind.values()) {
        WindowFeatures all = WindowFeatures.of(List.of(Signal.values()), kind, sets.get(0).all());
        for (List<Signal> signals : SIGNAL_SETS) {
          List<List<Example>> examples =
              standardised(sets.stream().map(set -> set.examples(all.only(signals)::of)).toList());
          List<Double> percents =
              Arrays.stream(Learner.values())
                  .parallel()
                  .map(learner -> percentRight(learner, examples))
                  .toList();
          for (Learner learner : Learner.values()) {
            String name =
                signals.stream().map(WashGridBenchmark::letter).collect(Collectors.joining(", "))
                    + " | "
                    + Report.words(kind)
                    + " | "
                    + Report.words(learner).replace("svm", "SVM");
            rows.computeIfAbsent(name, key -> new ArrayList<>())
                .add(percents.get(learner.ordinal()));
          }
        }
      }
    }

    Report.table(
        "Windows called right in %, on simulated days, half of them with a cleaning",
        Stream.concat(
                Stream.of("Signals", "Features", "Classifier"),
                Arrays.stream(STEPS_SECONDS).mapToObj(step -> step + " s"))
            .toArray(String[]::new));
    rows.forEach(
        (name, percents) ->
            Report.row(
                Stream.concat(Stream.of(name), percents.stream().map(Math::round)).toArray()));
    assertThat(rows.get("V, I, T | principal components | forest"))
        .as("better than chance")
        .allMatch(percent -> percent > 55);
  }

  private static String letter(Signal signal) {
    return signal == CURRENT ? "I" : signal.name().substring(0, 1);
  }

  private static double percentRight(Learner learner, List<List<Example>> splits) {
    Learner.Scorer scorer = learner.learn(splits.get(0), 1);
    BiFunction<Integer, Boolean, double[]> scores =
        (split, positive) ->
            scorer.score(
                splits.get(split).stream()
                    .filter(one -> one.positive() == positive)
                    .map(Example::features)
                    .toArray(double[][]::new));
    double threshold = Roc.nearestCorner(scores.apply(1, true), scores.apply(1, false));
    long right =
        Arrays.stream(scores.apply(2, true)).filter(score -> score >= threshold).count()
            + Arrays.stream(scores.apply(2, false)).filter(score -> score < threshold).count();
    return 100.0 * right / splits.get(2).size();
  }

  /** By the means and deviations of the first split. */
  private static List<List<Example>> standardised(List<List<Example>> splits) {
    List<StreamingStatistics> columns =
        Stream.generate(StreamingStatistics::new)
            .limit(splits.get(0).get(0).features().length)
            .toList();
    for (Example example : splits.get(0)) {
      IntStream.range(0, columns.size())
          .forEach(at -> columns.get(at).addValue(example.features()[at]));
    }
    UnaryOperator<Example> scale =
        example ->
            new Example(
                IntStream.range(0, columns.size())
                    .mapToDouble(
                        at ->
                            (example.features()[at] - columns.get(at).getMean())
                                / (columns.get(at).getStandardDeviation() + 1e-9))
                    .toArray(),
                example.positive());
    return splits.stream().map(split -> split.stream().map(scale).toList()).toList();
  }
}

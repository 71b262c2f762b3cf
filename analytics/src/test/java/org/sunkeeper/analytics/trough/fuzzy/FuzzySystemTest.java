package org.sunkeeper.analytics.trough.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;

class FuzzySystemTest {
  private static List<double[]> numbers(String file, int skippedLines, int columns) {
    return SharedData.lines("reference/" + file).stream()
        .skip(skippedLines)
        .filter(line -> !line.isBlank())
        .map(
            line ->
                Arrays.stream(line.strip().split("[,\\s]+"))
                    .limit(columns)
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toList();
  }

  private static FuzzySystem<DoubleUnaryOperator> jangsSystem() {
    List<DoubleUnaryOperator> bells =
        numbers("jang_trained_bell_mfs.csv", 1, 3).stream()
            .<DoubleUnaryOperator>map(
                abc -> x -> 1 / (1 + Math.pow(Math.abs((x - abc[2]) / abc[0]), 2 * abc[1])))
            .toList();
    List<double[]> consequents = numbers("jang_trained_consequents.csv", 1, 5);
    return new FuzzySystem<>(
        IntStream.range(0, 16)
            .mapToObj(
                rule ->
                    new Rule<>(
                        IntStream.range(0, 4)
                            .mapToObj(input -> bells.get(2 * input + (rule >> (3 - input) & 1)))
                            .toList(),
                        consequents.get(rule)))
            .toList());
  }

  private static double rmse(FuzzySystem<?> system, List<double[]> rows) {
    return Math.sqrt(
        rows.stream()
            .mapToDouble(row -> Math.pow(system.output(Arrays.copyOf(row, 4)) - row[4], 2))
            .average()
            .orElseThrow());
  }

  @Test
  void jangsTrainedSystemGivesHisErrors() {
    assertThat(rmse(jangsSystem(), numbers("jang-example4-data.trn", 0, 5)))
        .isCloseTo(0.001483, within(1e-6));
    assertThat(rmse(jangsSystem(), numbers("jang-example4-data.chk", 0, 5)))
        .isCloseTo(0.001627, within(1e-6));
  }

  @Test
  void theGradientStepsImproveOnLeastSquaresAlone() {
    List<double[]> rows = numbers("jang-example4-data.trn", 0, 5);
    List<double[]> check = numbers("jang-example4-data.chk", 0, 5);
    double[][] inputs = rows.stream().map(row -> Arrays.copyOf(row, 4)).toArray(double[][]::new);
    double[] targets = rows.stream().mapToDouble(row -> row[4]).toArray();

    assertThat(rmse(HybridRule.train(inputs, targets, 0.5, 30), check))
        .isLessThan(0.8 * rmse(HybridRule.train(inputs, targets, 0.5, 0), check))
        .isLessThan(0.005);
  }

  @Test
  void threeCloudsOfPointsGiveACentreEach() {
    Random random = new Random(1);
    double[][] middles = {{0.1, 0.1}, {0.9, 0.2}, {0.5, 0.9}};
    double[][] points =
        IntStream.range(0, 90)
            .mapToObj(
                i ->
                    Arrays.stream(middles[i % 3])
                        .map(at -> at + 0.03 * random.nextGaussian())
                        .toArray())
            .toArray(double[][]::new);

    assertThat(SubtractiveClustering.centres(points, 0.4))
        .extracting(i -> i % 3)
        .containsExactlyInAnyOrder(0, 1, 2);
  }
}

package org.sunkeeper.analytics.faults.expected;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.models.Network;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.solar.PvPowerModel;

/**
 * A small regression network for one array's healthy, clean power. It learns the logarithm of a
 * correction to the PV power model, so physics carries it through conditions that it never saw.
 *
 * @param gammaPerK the temperature coefficient that the correction was learned on. It stays,
 *     whatever the datasheet says later, since the correction makes up for its error.
 * @param usualCorrection the median correction, which the network adds to
 */
@Internal
public record ExpectedPower(
    CellTemperatureModel temperature,
    double gammaPerK,
    Range range,
    double usualCorrection,
    double[] parameters) {
  private static final int INPUTS = 6;
  private static final int HIDDEN_UNITS = 20;

  private static final int MOST_ROWS = 12_000;
  private static final Network.Schedule SCHEDULE = new Network.Schedule(500, 400, 0.012);

  /** Brings corrections of a few per cent to the size that the first weights suit. */
  private static final double OUTPUT_SCALE = 0.2;

  /** The validity range: that of each input in training. Beyond it, the nearest value stands in. */
  public record Range(double[] lowest, double[] highest) {
    static Range of(double[][] rows) {
      Range range = new Range(rows[0].clone(), rows[0].clone());
      for (double[] row : rows) {
        Arrays.setAll(range.lowest, column -> Math.min(range.lowest[column], row[column]));
        Arrays.setAll(range.highest, column -> Math.max(range.highest[column], row[column]));
      }
      return range;
    }

    private double hold(double[] row, int column) {
      return Math.max(lowest[column], Math.min(highest[column], row[column]));
    }

    double[][] inputs(double[][] rows) {
      return Arrays.stream(rows)
          .map(row -> IntStream.range(0, INPUTS).mapToDouble(column -> hold(row, column)).toArray())
          .toArray(double[][]::new);
    }
  }

  /** Fits ln(healthy power / modelled power) at some samples, going on from an earlier fit. */
  public static ExpectedPower fit(
      OperatingConditions conditions,
      CellTemperatureModel temperature,
      int[] rows,
      double[] logCorrection,
      @Nullable ExpectedPower earlier,
      Random random) {
    int[] used = Arrays.stream(rows).filter(i -> random.nextInt(rows.length) < MOST_ROWS).toArray();
    double[][] columns = columns(conditions, temperature, used);
    Range range = Range.of(columns);
    double usual =
        Quantiles.median(Arrays.stream(used).mapToDouble(i -> logCorrection[i]).toArray());
    double[][] targets =
        Arrays.stream(used)
            .mapToObj(i -> new double[] {(logCorrection[i] - usual) / OUTPUT_SCALE})
            .toArray(double[][]::new);
    try (Network network = network()) {
      if (earlier == null) {
        network.randomize(random);
      } else {
        network.setParameters(earlier.parameters);
      }
      network.fit(range.inputs(columns), targets, SCHEDULE, random);
      return new ExpectedPower(
          temperature, conditions.powerModel().gammaPerK(), range, usual, network.parameters());
    }
  }

  /** For every sample, without clipping. NaN where the irradiance is not known. */
  public double[] powerW(OperatingConditions conditions) {
    PvPowerModel model = conditions.powerModel();
    double[] powerW =
        ModelledPower.powerW(
            conditions,
            temperature,
            new PvPowerModel(model.ratedW(), gammaPerK, model.alternatingCurrent()));
    int[] lit = IntStream.range(0, powerW.length).filter(i -> powerW[i] > 0).toArray();
    try (Network network = network()) {
      network.setParameters(parameters);
      for (int from = 0; from < lit.length; from += MOST_ROWS) {
        correct(
            powerW,
            conditions,
            Arrays.copyOfRange(lit, from, Math.min(lit.length, from + MOST_ROWS)),
            network);
      }
    }
    return powerW;
  }

  private void correct(
      double[] powerW, OperatingConditions conditions, int[] rows, Network network) {
    double[][] columns = columns(conditions, temperature, rows);
    double[][] corrections = network.predict(range.inputs(columns));
    for (int row = 0; row < rows.length; row++) {
      powerW[rows[row]] *= Math.exp(usualCorrection + corrections[row][0] * OUTPUT_SCALE);
    }
  }

  private static Network network() {
    return Network.medianRegression(INPUTS, HIDDEN_UNITS, HIDDEN_UNITS);
  }

  /** Each input is scaled to about −2 to 2. */
  private static double[][] columns(
      OperatingConditions conditions, CellTemperatureModel temperature, int[] rows) {
    return Arrays.stream(rows)
        .mapToObj(
            i ->
                new double[] {
                  (conditions.irradianceWm2(i) - 600) / 300,
                  Math.log(conditions.irradianceWm2(i) / 400) * 1.5,
                  (conditions.cosIncidence(i) - 0.5) * 4,
                  (conditions.sunUp(i) - 0.45) * 4,
                  conditions.sunEast(i) * 2,
                  (temperature.cellC(conditions, i) - 35) / 30
                })
        .toArray(double[][]::new);
  }
}

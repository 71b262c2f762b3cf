package org.sunkeeper.analytics.faults;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.models.Network;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * A small regression network for one array's healthy, clean power. It learns the logarithm of a
 * correction to the nameplate model, so physics carries it through conditions that it never saw.
 *
 * @param usualCorrection the median correction, which takes over in seasons that it never saw
 */
record ExpectedPower(
    Thermometer thermometer, Seen seen, double usualCorrection, double[] parameters) {
  private static final int INPUTS = 6;
  private static final int HIDDEN_UNITS = 20;

  /** The column after the inputs holds the sine of the sun's declination. */
  private static final int SEASON = INPUTS;

  /** About 7° of declination. */
  private static final double SEASON_FADES_WITHIN = 0.12;

  private static final int MOST_ROWS = 12_000;
  private static final Network.Schedule SCHEDULE = new Network.Schedule(500, 400, 0.012);

  /** Brings corrections of a few per cent to the size that the first weights suit. */
  private static final double OUTPUT_SCALE = 0.2;

  /** The range of each column in training. */
  record Seen(double[] lowest, double[] highest) {
    static Seen of(double[][] rows) {
      Seen seen = new Seen(rows[0].clone(), rows[0].clone());
      for (double[] row : rows) {
        Arrays.setAll(seen.lowest, column -> Math.min(seen.lowest[column], row[column]));
        Arrays.setAll(seen.highest, column -> Math.max(seen.highest[column], row[column]));
      }
      return seen;
    }

    double hold(double[] row, int column) {
      return Math.max(lowest[column], Math.min(highest[column], row[column]));
    }

    double[][] inputs(double[][] rows) {
      return Arrays.stream(rows)
          .map(row -> IntStream.range(0, INPUTS).mapToDouble(column -> hold(row, column)).toArray())
          .toArray(double[][]::new);
    }
  }

  /** Fits ln(healthy power / nameplate power) at some samples, going on from an earlier fit. */
  static ExpectedPower fit(
      Scene scene,
      Thermometer thermometer,
      int[] rows,
      double[] logCorrection,
      @Nullable ExpectedPower earlier,
      Random random) {
    int[] used = Arrays.stream(rows).filter(i -> random.nextInt(rows.length) < MOST_ROWS).toArray();
    double[][] columns = columns(scene, thermometer, used);
    Seen seen = Seen.of(columns);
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
      network.fit(seen.inputs(columns), targets, SCHEDULE, random);
      return new ExpectedPower(thermometer, seen, usual, network.parameters());
    }
  }

  /** For every sample, without clipping. NaN where the irradiance is not known. */
  double[] powerW(Scene scene) {
    double[] powerW = Nameplate.powerW(scene, thermometer);
    int[] lit = IntStream.range(0, powerW.length).filter(i -> powerW[i] > 0).toArray();
    try (Network network = network()) {
      network.setParameters(parameters);
      for (int from = 0; from < lit.length; from += MOST_ROWS) {
        correct(
            powerW,
            scene,
            Arrays.copyOfRange(lit, from, Math.min(lit.length, from + MOST_ROWS)),
            network);
      }
    }
    return powerW;
  }

  private void correct(double[] powerW, Scene scene, int[] rows, Network network) {
    double[][] columns = columns(scene, thermometer, rows);
    double[][] corrections = network.predict(seen.inputs(columns));
    for (int row = 0; row < rows.length; row++) {
      double unseenBy = Math.abs(columns[row][SEASON] - seen.hold(columns[row], SEASON));
      double trust = Math.max(0, 1 - unseenBy / SEASON_FADES_WITHIN);
      powerW[rows[row]] *= Math.exp(usualCorrection + trust * corrections[row][0] * OUTPUT_SCALE);
    }
  }

  private static Network network() {
    return Network.medianRegression(INPUTS, HIDDEN_UNITS, HIDDEN_UNITS);
  }

  /** Each input is scaled to about −2 to 2. */
  private static double[][] columns(Scene scene, Thermometer thermometer, int[] rows) {
    return Arrays.stream(rows)
        .mapToObj(
            i ->
                new double[] {
                  (scene.irradianceWm2(i) - 600) / 300,
                  Math.log(scene.irradianceWm2(i) / 400) * 1.5,
                  (scene.cosIncidence[i] - 0.5) * 4,
                  (scene.sunUp[i] - 0.45) * 4,
                  scene.sunEast[i] * 2,
                  (thermometer.cellC(scene, i) - 35) / 30,
                  scene.sinDeclination[i]
                })
        .toArray(double[][]::new);
  }
}

package org.sunkeeper.analytics.heater;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Simulated water-in-glass heaters and their standard test, over the ranges of the paper's table 1.
 */
public final class HeaterPhysics {
  public static final double WATER_J_PER_KG_K = 4180;
  public static final double WATER_J_PER_M3_K = 4.18e6;

  /** The test's results are scaled to a day with this much sun. */
  public static final double STANDARD_SUN_MJ_M2 = 17;

  static final List<Double> LEAST = List.of(1600.0, 5.0, 60.0, 70.0, 1.27, 30.0, 46.0);
  static final List<Double> MOST = List.of(2200.0, 64.0, 151.0, 403.0, 8.24, 85.0, 62.0);

  /**
   * So many have each figure drawn evenly over its range, since the usual ones never reach its
   * ends.
   */
  private static final double UNUSUAL_SHARE = 0.05;

  private static final double ABSORBER_M = 0.047;
  private static final double HIDDEN_LENGTH_M = 0.13;
  private static final double TANK_DIAMETER_M = 0.36;
  private static final double NECK_W_PER_K = 0.02;
  private static final double FITTINGS_W_PER_K = 0.2;
  private static final double ABSORBER_LOSS_W_M2_K = 0.65;
  private static final double BEST_TILT = 40;
  private static final double TEST_SECONDS = 8 * 3600;

  private HeaterPhysics() {}

  /** Each has all nine figures. */
  public static List<double[]> draw(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> tested(random))
        .filter(
            one ->
                IntStream.range(0, LEAST.size())
                    .allMatch(j -> one[j] >= LEAST.get(j) && one[j] <= MOST.get(j)))
        .limit(count)
        .toList();
  }

  private static double drawn(SplittableRandom random, Figure figure, double usual) {
    return random.nextDouble() < UNUSUAL_SHARE
        ? random.nextDouble(LEAST.get(figure.index()), MOST.get(figure.index()))
        : usual;
  }

  private static double[] tested(SplittableRandom random) {
    DoubleUnaryOperator scatter = share -> Math.exp(random.nextGaussian(0, share));
    double lengthMm = drawn(random, Figure.TUBE_LENGTH, random.nextGaussian(1805, 70));
    double tubes = Math.rint(drawn(random, Figure.TUBES, 20 * scatter.applyAsDouble(0.24)));
    double spacingMm = drawn(random, Figure.TUBE_SPACING, random.nextGaussian(75.5, 3.5));
    double tilt = drawn(random, Figure.TILT, random.nextGaussian(45, 3));
    double litM = tubes * (lengthMm / 1000 - HIDDEN_LENGTH_M);
    double areaM2 = litM * spacingMm / 1000 * scatter.applyAsDouble(0.03);
    // Makers size the tank by the tubes.
    double massKg = 4.9 * litM * scatter.applyAsDouble(0.08);

    double lossWPerK =
        tankWPerK(massKg, 0.055 * scatter.applyAsDouble(0.05), 0.0225 * scatter.applyAsDouble(0.04))
            + tubes * NECK_W_PER_K * scatter.applyAsDouble(0.1)
            + FITTINGS_W_PER_K;
    double sunMjM2 = STANDARD_SUN_MJ_M2 * scatter.applyAsDouble(0.04);
    double absorbedJ =
        1e6
            * sunMjM2
            * litM
            * caughtWidthM(spacingMm / 1000)
            * 0.81
            * scatter.applyAsDouble(0.02)
            * Math.cos(Math.toRadians(0.7 * (tilt - BEST_TILT)));
    double dayWPerK = lossWPerK + litM * Math.PI * ABSORBER_M * ABSORBER_LOSS_W_M2_K;
    // The water starts at the air's temperature, and is on average half its rise above it.
    double riseC = absorbedJ / (massKg * WATER_J_PER_KG_K + dayWPerK * TEST_SECONDS / 2);
    return new double[] {
      lengthMm,
      tubes,
      spacingMm,
      massKg,
      areaM2,
      tilt,
      random.nextGaussian(20, 1.5) + riseC,
      massKg * WATER_J_PER_KG_K * riseC / 1e6 / areaM2 * STANDARD_SUN_MJ_M2 / sunMjM2,
      lossWPerK / (massKg / 1000) * scatter.applyAsDouble(0.02)
    };
  }

  /** A round tube also catches oblique sun, and light from the roof, through the gap beside it. */
  private static double caughtWidthM(double spacingM) {
    double gapM = spacingM - ABSORBER_M;
    return ABSORBER_M + 0.26 * gapM;
  }

  /** Conduction through the foam around a lying cylinder and over its ends. */
  private static double tankWPerK(double massKg, double foamM, double foamWMK) {
    double endM2 = Math.PI / 4 * TANK_DIAMETER_M * TANK_DIAMETER_M;
    double lengthM = massKg / 1000 / endM2;
    return foamWMK
        * (2 * Math.PI * lengthM / Math.log(1 + 2 * foamM / TANK_DIAMETER_M) + 4 * endM2 / foamM);
  }
}

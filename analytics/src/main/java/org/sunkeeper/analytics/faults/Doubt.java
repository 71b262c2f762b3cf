package org.sunkeeper.analytics.faults;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.sunkeeper.analytics.models.Quantiles;

/** Why a whole day cannot be judged, although there was power to look at. */
public enum Doubt {
  /** Power follows the sun at a thousandth of its size: kW on a sensor registered in W. */
  POWER_TOO_SMALL,
  /** Far more power than the nameplate allows. */
  POWER_TOO_LARGE,
  /** The array works while its irradiance sensor reads darkness. */
  IRRADIANCE_TOO_SMALL,
  /** The array works, and there is no usable irradiance. */
  NO_IRRADIANCE;

  private static final int FEWEST_SAMPLES = 3;
  private static final double LARGEST_SHARE = 1.7;
  private static final double TINY_SHARE = 0.0015;

  /** The days of a scene that cannot be judged, each with its reason. */
  static Map<LocalDate, Doubt> byDay(Scene scene, double[] expectedW) {
    boolean alwaysTiny = isAlwaysTiny(scene, expectedW);
    Map<LocalDate, Doubt> doubts = new HashMap<>();
    for (Scene.Day day : scene.days) {
      Optional<Doubt> doubt =
          alwaysTiny ? Optional.of(POWER_TOO_SMALL) : about(scene, day, expectedW);
      doubt.ifPresent(found -> doubts.put(day.date(), found));
    }
    return doubts;
  }

  /** Whether all power is a thousandth of its size or less, and yet follows the light. */
  private static boolean isAlwaysTiny(Scene scene, double[] expectedW) {
    int[] lit =
        IntStream.range(0, scene.size())
            .filter(
                i ->
                    scene.irradianceWm2(i) >= Gate.JUDGED_FROM_WM2
                        && !Double.isNaN(scene.powerW(i)))
            .toArray();
    double[] powerW = Arrays.stream(lit).mapToDouble(scene::powerW).toArray();
    return lit.length >= FEWEST_SAMPLES
        && Quantiles.of(powerW, 0.99) < TINY_SHARE * scene.plant.array().ratedPowerW()
        && new PearsonsCorrelation()
                .correlation(powerW, Arrays.stream(lit).mapToDouble(i -> expectedW[i]).toArray())
            > 0.7;
  }

  private static Optional<Doubt> about(Scene scene, Scene.Day day, double[] expectedW) {
    double[] shares =
        day.indexes()
            .filter(i -> scene.irradianceWm2(i) >= Gate.JUDGED_FROM_WM2)
            .mapToDouble(i -> scene.powerW(i) / expectedW[i])
            .filter(Double::isFinite)
            .toArray();
    if (shares.length >= FEWEST_SAMPLES) {
      double median = Quantiles.median(shares);
      // A logger that changed its unit. Standby or snow give as little, but not as steadily.
      double spread = Quantiles.of(shares, 0.75) - Quantiles.of(shares, 0.25);
      if (median > 0.0007 && median < TINY_SHARE && spread < 0.15 * median) {
        return Optional.of(POWER_TOO_SMALL);
      }
      return median > LARGEST_SHARE ? Optional.of(POWER_TOO_LARGE) : Optional.empty();
    }
    double workingW = 0.25 * scene.plant.array().ratedPowerW();
    int[] working = day.indexes().filter(i -> scene.powerW(i) > workingW).toArray();
    if (working.length < FEWEST_SAMPLES) {
      return Optional.empty();
    }
    boolean unmeasured = Arrays.stream(working).allMatch(i -> Double.isNaN(scene.irradianceWm2(i)));
    return Optional.of(unmeasured ? NO_IRRADIANCE : IRRADIANCE_TOO_SMALL);
  }
}

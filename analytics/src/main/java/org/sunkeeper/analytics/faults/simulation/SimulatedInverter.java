package org.sunkeeper.analytics.faults.simulation;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Plane;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.solar.CellTemperature;
import org.sunkeeper.analytics.solar.IncidenceAngleModifier;
import org.sunkeeper.analytics.solar.SingleAxisTracker;

/**
 * An array behind its inverter, string by string. Its modules follow Huld et al. (2011) with Martin
 * and Ruiz's reflection and Faiman's temperature. Its strings and their sensors differ a little,
 * and it is built a few degrees off its nameplate.
 */
@Internal
public record SimulatedInverter(PvArray array, long seed) {
  private static final double STOW_FROM_M_PER_S = 14;
  private static final double MODULE_V = 38;
  private static final double[] HULD = {
    -0.017237, -0.040465, -0.004702, 0.000149, 0.00017, 0.000005
  };

  /**
   * What is done to it at a moment.
   *
   * @param stringShare what is left of each string's current, by the string's index
   * @param stalledAtDeg towards the west, or NaN while it tracks
   * @param limitShare of the inverter's limit, which is 1 while it is free
   */
  public record Injected(IntToDoubleFunction stringShare, double stalledAtDeg, double limitShare) {
    public static final Injected NOTHING = new Injected(string -> 1, Double.NaN, 1);
  }

  /**
   * What its sensors read.
   *
   * @param unheldW the AC power that it would have given without curtailment
   * @param poaWm2 in its first plane, or on a tracker that works
   */
  public record Sample(
      double acW,
      double unheldW,
      double voltageV,
      double[] stringsA,
      double angleDeg,
      double poaWm2,
      double moduleC) {}

  public Sample at(SimulatedSky.Weather weather, Injected injected) {
    double angleDeg =
        Double.isNaN(injected.stalledAtDeg) ? trackedDeg(weather) : injected.stalledAtDeg;
    SunDirection sound = normal(0, trackedDeg(weather));
    double poaWm2 = weather.beamWm2(sound) + weather.diffuseWm2(sound);
    double moduleC = moduleC(weather, poaWm2);
    double[] stringsW = new double[array.strings()];
    Arrays.setAll(
        stringsW,
        string ->
            stringW(weather, normal(string, angleDeg))
                * injected.stringShare.applyAsDouble(string)
                * (0.985 + 0.015 * noise(1, string)));
    double dcW = StatUtils.sum(stringsW);
    double limitW = array.inverterLimitW().orElse(array.ratedPowerW());
    double freeW = Math.max(0, 0.985 * dcW - 0.003 * limitW - 0.012 * dcW * dcW / limitW);
    double acW = Math.min(freeW, injected.limitShare * limitW);
    double drawn = freeW > 0 ? acW / freeW : 0;
    double voltageV =
        poaWm2 < 5
            ? 0
            : array.modulesPerString()
                * MODULE_V
                * (1 - 0.0036 * (moduleC - 25))
                * (1 + 0.015 * Math.log(poaWm2 / 1000))
                * (1 + 0.17 * Math.sqrt(1 - drawn));
    double[] stringsA = new double[stringsW.length];
    Arrays.setAll(
        stringsA,
        string ->
            voltageV == 0
                ? 0
                : drawn
                    * stringsW[string]
                    / voltageV
                    * (1
                        + 0.012 * noise(2, string)
                        + 0.015 * noise(100 + string, weather.timeMs())));
    return new Sample(
        acW * (1 + 0.004 * noise(3, weather.timeMs())),
        Math.min(freeW, limitW),
        voltageV,
        stringsA,
        angleDeg,
        poaWm2 * (1 + 0.01 * noise(4, weather.timeMs())),
        moduleC);
  }

  private double trackedDeg(SimulatedSky.Weather weather) {
    SingleAxisTracker rated = array.mounting().tracker();
    if (rated == null || weather.windMPerS() >= STOW_FROM_M_PER_S) {
      return 0;
    }
    SingleAxisTracker built =
        new SingleAxisTracker(
            rated.axisTilt(),
            rated.axisAzimuth(),
            rated.maxAngle() - 2,
            rated.groundCoverRatio() + 0.03,
            rated.backtracking());
    return built.westward(
        built.rotation(weather.sun().east(), weather.sun().north(), weather.sun().up()));
  }

  /** The strings fill the planes in their order. */
  private SunDirection normal(int string, double angleDeg) {
    SingleAxisTracker tracker = array.mounting().tracker();
    if (tracker != null) {
      double[] normal = tracker.normal(tracker.westward(angleDeg + 1.5 * noise(5, 0)));
      return new SunDirection(normal[0], normal[1], normal[2]);
    }
    Plane plane =
        array.mounting().planes().stream()
            .flatMap(part -> Collections.nCopies(part.strings(), part.plane()).stream())
            .skip(string)
            .findFirst()
            .orElse(Plane.of(array));
    return SunDirection.towards(plane.tilt() + 2 * noise(5, 0), plane.azimuth() + 5 * noise(6, 0));
  }

  private double stringW(SimulatedSky.Weather weather, SunDirection normal) {
    double suns =
        (weather.beamWm2(normal)
                    * IncidenceAngleModifier.martinRuizTransmittance(
                        weather.sun().cosineTo(normal), 0.16)
                + 0.95 * weather.diffuseWm2(normal))
            / 1000;
    if (suns < 0.005) {
      return 0;
    }
    double log = Math.log(suns);
    double warmerK = moduleC(weather, weather.beamWm2(normal) + weather.diffuseWm2(normal)) - 25;
    double efficiency =
        1
            + HULD[0] * log
            + HULD[1] * log * log
            + warmerK * (HULD[2] + HULD[3] * log + HULD[4] * log * log)
            + HULD[5] * warmerK * warmerK;
    return array.modulesPerString() * array.modulePowerW() * suns * Math.max(0, efficiency);
  }

  private static double moduleC(SimulatedSky.Weather weather, double poaWm2) {
    return CellTemperature.faimanModuleC(poaWm2, weather.airC(), weather.windMPerS(), 25, 6.84);
  }

  private double noise(int channel, long position) {
    return Noise.at(seed * 4001 + channel, position);
  }
}

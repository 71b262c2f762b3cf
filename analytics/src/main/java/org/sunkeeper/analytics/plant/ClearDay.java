package org.sunkeeper.analytics.plant;

import java.util.Arrays;
import org.hipparchus.stat.StatUtils;
import org.sunkeeper.analytics.solar.CellTemperature;
import org.sunkeeper.analytics.solar.ClearSky;
import org.sunkeeper.analytics.solar.Decomposition;
import org.sunkeeper.analytics.solar.Extraterrestrial;
import org.sunkeeper.analytics.solar.IncidenceAngleModifier;
import org.sunkeeper.analytics.solar.PlaneOfArray;
import org.sunkeeper.analytics.solar.PvPowerModel;

/** An envelope, with the clear sky at its times for one haze and one error of the clock. */
final class ClearDay {
  /** Of the light that the air takes from the beam, so much arrives as diffuse light. */
  private static final double SCATTERED_DOWN = 0.3;

  private static final double GLASS_B0 = 0.05;
  private static final double CELL_OVER_AIR_K_PER_WM2 = 0.028;
  private static final double MILD_AIR_C = 20;

  /** A reading this far from the first estimate of the scale is shade or cloud. */
  private static final double ASTRAY = 0.1;

  private final Envelope envelope;
  private final SunDirection[] suns;
  private final Decomposition[] skies;
  private final double extraterrestrialWm2;
  private final double highestSunDegrees;

  /** The transmittance is that of {@link ClearSky#meinelTransmittance}, with the sun overhead. */
  ClearDay(Envelope envelope, SunDirection[] suns, double transmittance) {
    this.envelope = envelope;
    this.suns = suns;
    extraterrestrialWm2 = Extraterrestrial.dniWm2(envelope.timesMs()[0]);
    highestSunDegrees =
        Math.toDegrees(
            Math.asin(Arrays.stream(suns).mapToDouble(SunDirection::up).max().orElse(0)));
    skies = new Decomposition[suns.length];
    for (int i = 0; i < suns.length; i++) {
      double up = Math.max(0, suns[i].up());
      double dniWm2 = extraterrestrialWm2 * ClearSky.meinelTransmittance(up, transmittance);
      double dhiWm2 = SCATTERED_DOWN * (extraterrestrialWm2 - dniWm2) * up;
      skies[i] = new Decomposition(dniWm2 * up + dhiWm2, dniWm2, dhiWm2);
    }
  }

  /** Modules, unlike a pyranometer, reflect a low beam and lose power as they warm. */
  PlaneFit.Fortnight on(Facing facing, boolean modules) {
    double[] read = envelope.values();
    double[] clear = new double[read.length];
    for (int i = 0; i < clear.length; i++) {
      SunDirection sun = suns[i];
      Decomposition sky = skies[i];
      clear[i] =
          facing.sum(
              sun,
              normal -> {
                double cosAoi = sun.cosineTo(normal);
                double poaWm2 =
                    new PlaneOfArray(normal.up(), sun.up(), cosAoi)
                        .hayDaviesWm2(sky, extraterrestrialWm2);
                return (modules ? convertedWm2(poaWm2, sky.dniWm2(), cosAoi) : poaWm2) / 1000;
              });
    }
    double total = StatUtils.sum(read);
    double scale = scale(read, clear, total / StatUtils.sum(clear));
    double residuals = 0;
    for (int i = 0; i < clear.length; i++) {
      residuals += Math.abs(read[i] - scale * clear[i]);
    }
    return new PlaneFit.Fortnight(
        envelope.timesMs()[0], highestSunDegrees, scale, residuals / total);
  }

  private static double convertedWm2(double poaWm2, double dniWm2, double cosAoi) {
    double reflectedWm2 =
        dniWm2 * Math.max(0, cosAoi) * (1 - IncidenceAngleModifier.ashrae(cosAoi, GLASS_B0));
    return (poaWm2 - reflectedWm2)
        * PvPowerModel.temperatureFactor(
            CellTemperature.rossModuleC(poaWm2, MILD_AIR_C, CELL_OVER_AIR_K_PER_WM2),
            PvPowerModel.USUAL_GAMMA_PER_K);
  }

  private static double scale(double[] read, double[] clear, double rough) {
    double readSum = 0;
    double clearSum = 0;
    for (int i = 0; i < read.length; i++) {
      double off = (read[i] / (rough * clear[i] + Double.MIN_NORMAL) - 1) / ASTRAY;
      double weight = 1 / (1 + off * off);
      readSum += weight * read[i];
      clearSum += weight * clear[i];
    }
    return clearSum > 0 ? readSum / clearSum : rough;
  }
}

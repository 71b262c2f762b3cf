package org.sunkeeper.analytics.faults;

import java.time.Duration;
import java.time.Instant;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.solar.CellTemperature;
import org.sunkeeper.analytics.solar.ClearSky;
import org.sunkeeper.analytics.solar.IncidenceAngleModifier;
import org.sunkeeper.analytics.solar.PvPowerModel;

/**
 * A simulated array under simulated weather, for the demo and for tests. A moment's values depend
 * only on the seed and the time, so a series can be continued later.
 *
 * @param cloudiness 0 for a desert, 1 for a sky that is seldom clear
 */
public record PvSimulator(PvPlant plant, double cloudiness, long seed) {
  private static final double DAY_MS = 86_400_000;

  /** Healthy samples from one instant up to another. */
  public PvSamples simulate(Instant from, Instant to, Duration step) {
    long[] timesMs =
        LongStream.iterate(
                from.toEpochMilli(), t -> t < to.toEpochMilli(), t -> t + step.toMillis())
            .toArray();
    int size = timesMs.length;
    PvSamples samples =
        new PvSamples(
            timesMs,
            new double[size],
            new double[size],
            new double[size],
            new double[size],
            new double[size]);
    for (int i = 0; i < size; i++) {
      fill(samples, i);
    }
    return samples;
  }

  private void fill(PvSamples samples, int i) {
    PvArray array = plant.array();
    double days = samples.timesMs()[i] / DAY_MS;
    SunDirection sun = SunDirection.at(plant.location(), samples.timesMs()[i]);
    double cosIncidence = Math.max(0, sun.cosineTo(array.normal()));
    double cover = Math.max(0, Math.min(1, cloudiness - 0.25 + 0.9 * wave(1, days / 1.5)));
    double shade = Math.max(0, Math.min(1, cover * (1 + 0.9 * wave(2, days * 30))));
    double beamWm2 = 0;
    double skyWm2 = 0;
    if (sun.up() > 0.01) {

      double clearWm2 = 1353 * ClearSky.meinelTransmittance(sun.up(), 0.72);
      beamWm2 = clearWm2 * (1 - shade) * cosIncidence;
      skyWm2 = clearWm2 * (0.1 + 0.2 * shade) * Math.sqrt(sun.up());
    }
    double irradianceWm2 = beamWm2 + skyWm2;
    double latitude = plant.location().latitude();
    double season = -Math.cos(2 * Math.PI * (days - 25) / 365.2425);
    double airC =
        30
            - 0.36 * Math.abs(latitude)
            + 0.24 * latitude * season
            + 5 * sun.up()
            + 4 * wave(3, days / 3);
    double windMPerS = 2 + 1.3 * wave(4, days * 4);
    double moduleC = CellTemperature.faimanModuleC(irradianceWm2, airC, windMPerS, 25, 6.8);

    double absorbedWm2 =
        beamWm2 * IncidenceAngleModifier.martinRuizTransmittance(cosIncidence, 0.16)
            + 0.96 * skyWm2;
    double efficiency =
        0.985 * PvPowerModel.temperatureFactor(moduleC, -0.0037) * absorbedWm2 / (absorbedWm2 + 12);
    double noise = 1 + 0.012 * wave(5, days * 977);
    double powerW = array.ratedPowerW() * absorbedWm2 / 1000 * efficiency * noise;

    samples.powerW()[i] = Math.min(array.inverterLimitW().orElse(Double.POSITIVE_INFINITY), powerW);
    samples.irradianceWm2()[i] = irradianceWm2;
    samples.moduleC()[i] = moduleC;
    samples.airC()[i] = airC;
    samples.voltageV()[i] =
        irradianceWm2 > 1 ? array.modulesPerString() * 33 * (1 - 0.0035 * (moduleC - 25)) : 0;
  }

  /** Smooth noise from −1 to 1 that takes a new random value at every whole position. */
  private double wave(int channel, double position) {
    long knot = (long) Math.floor(position);
    double blend = (1 - Math.cos(Math.PI * (position - knot))) / 2;
    return knotValue(channel, knot) * (1 - blend) + knotValue(channel, knot + 1) * blend;
  }

  private double knotValue(int channel, long knot) {
    return new SplittableRandom(seed * 1_000_003 + knot * 8 + channel).nextDouble(-1, 1);
  }
}

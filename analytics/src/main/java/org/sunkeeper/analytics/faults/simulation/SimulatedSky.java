package org.sunkeeper.analytics.faults.simulation;

import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.solar.Extraterrestrial;

/**
 * Simulated weather, with haze, cirrus, broken clouds and gales. A moment depends only on the seed
 * and the time, so a series can be continued later.
 *
 * @param cloudiness 0 for a desert, 1 for a sky that is seldom clear
 * @param spot places with different numbers share the weather, but not each small cloud
 */
@Internal
public record SimulatedSky(Location location, double cloudiness, long seed, int spot) {
  private static final double DAY_MS = 86_400_000;
  private static final double ALBEDO = 0.23;

  /** The weather of one moment. */
  public record Weather(
      long timeMs, SunDirection sun, double dniWm2, double dhiWm2, double airC, double windMPerS) {
    public double ghiWm2() {
      return dniWm2 * Math.max(0, sun.up()) + dhiWm2;
    }

    public double beamWm2(SunDirection normal) {
      return dniWm2 * Math.max(0, sun.cosineTo(normal));
    }

    /** From the sky by Klucher (1979), and from the ground. */
    public double diffuseWm2(SunDirection normal) {
      double clearness = dhiWm2 > 0 ? 1 - Math.pow(dhiWm2 / ghiWm2(), 2) : 0;
      double horizon = 1 + clearness * Math.pow((1 - normal.up()) / 2, 1.5);
      double aroundSun =
          1
              + clearness
                  * Math.pow(Math.max(0, sun.cosineTo(normal)), 2)
                  * Math.pow(1 - sun.up() * sun.up(), 1.5);
      return dhiWm2 * (1 + normal.up()) / 2 * horizon * aroundSun
          + ghiWm2() * ALBEDO * (1 - normal.up()) / 2;
    }
  }

  public Weather at(long timeMs) {
    double days = timeMs / DAY_MS;
    SunDirection sun = SunDirection.at(location, timeMs);
    double cover = within(cloudiness - 0.2 + 0.8 * wave(1, days / 1.3) + 0.25 * wave(2, days * 5));
    double shade =
        within(
            cover
                * (1.15
                    + (1 - cover) * (2.2 * wave(3, days * 40) + 0.8 * wave(20 + spot, days * 90))));
    double cirrus = 0.3 * within(wave(4, days * 1.7) - 0.45 + cloudiness / 2);
    double dniWm2 = 0;
    double dhiWm2 = 0;
    if (sun.up() > 0.01) {
      // Kasten's pyrheliometric formula, with a Linke turbidity that changes from day to day.
      double airMass = 1 / (sun.up() + 0.025 * Math.exp(-11 * sun.up()));
      double turbidity = 3.2 + 0.9 * wave(5, days / 2);
      double clearWm2 =
          Extraterrestrial.dniWm2(timeMs) * Math.exp(-turbidity * airMass / (9.4 + 0.9 * airMass));
      dniWm2 = clearWm2 * (1 - cirrus) * (1 - shade);
      double scatteredWm2 = (clearWm2 - dniWm2) * sun.up();
      dhiWm2 =
          (15 + 30 * turbidity) * Math.pow(sun.up(), 0.6) * (1 - 0.5 * cover)
              + scatteredWm2 * (0.6 - 0.47 * cover)
              + 0.35 * cover * dniWm2 * sun.up();
    }
    double latitude = location.latitude();
    double airC =
        30
            - 0.36 * Math.abs(latitude)
            - 0.24 * latitude * Math.cos(2 * Math.PI * (days - 25) / 365.2425)
            + 6 * sun.up()
            + 4 * wave(6, days / 3);
    double gale = Math.max(0, wave(7, days * 0.8) - 0.9) * 170;
    return new Weather(timeMs, sun, dniWm2, dhiWm2, airC, 3 + 2 * wave(8, days * 4) + gale);
  }

  private static double within(double share) {
    return Math.max(0, Math.min(1, share));
  }

  private double wave(int channel, double position) {
    return Noise.smooth(seed * 1009 + channel, position);
  }
}

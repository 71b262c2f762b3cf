package org.sunkeeper.analytics.heater;

import java.time.LocalDate;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.solar.ClearSky;

/**
 * A simulated household's heater with a mixed tank, minute by minute. It has clouds, draws by day
 * and night, backup heat, wind, false readings and a thermometer in steps of 0.1 °C.
 *
 * @param coefficient its heat loss in still air on each date, in W/(m³·K)
 */
public record TankSimulator(
    Location location,
    double massKg,
    double areaM2,
    ToDoubleFunction<LocalDate> coefficient,
    long seed) {
  /** The share of the sun that reaches the water, before the tank's own loss. */
  public static final double EFFICIENCY = 0.55;

  private static final int DAY_MINUTES = 1440;
  private static final double MAINS_C = 14;
  private static final double BACKUP_W = 1500;
  private static final double NOISE_C = 0.04;
  private static final double FALSE_READING_SHARE = 0.002;
  private static final double[] FALSE_READINGS_C = {85, 0, -127};
  private static final double WIND_SHARE = 0.04;

  /** The coefficient that held from a date's noon to the next, with that night's wind. */
  public double trueCoefficient(LocalDate date) {
    return coefficient.applyAsDouble(date) * (1 + WIND_SHARE * random(date, 1).nextGaussian());
  }

  /** Whether no water is drawn and no heater runs while the sun is up. */
  public boolean isLeftAlone(LocalDate date) {
    return random(date, 2).nextDouble() < 0.4;
  }

  private SplittableRandom random(LocalDate date, int stream) {
    return new SplittableRandom(
            new SplittableRandom(seed).nextLong() + 7919 * date.toEpochDay() + stream)
        .split();
  }

  public HeaterDay.Readings run(Days days, int stepMinutes) {
    int count = (int) days.count() * DAY_MINUTES / stepMinutes;
    long[] timesMs = new long[count];
    double[][] read = new double[3][count];
    long startMs =
        location.solarNoonMs(days.first()) / 900_000 * 900_000 - DAY_MINUTES / 2 * 60_000L;
    double tankC = 45;
    for (int day = 0; day < days.count(); day++) {
      LocalDate date = days.first().plusDays(day);
      SplittableRandom random = random(date, 0);
      double[] drawnKg = draws(date, random);
      double clearness =
          random.nextDouble() < 0.2 ? random.nextDouble(0.15, 0.6) : random.nextDouble(0.8, 1);
      int heatsFrom =
          random.nextDouble() < 0.3
              ? Math.floorMod(random.nextInt(-150, 150), DAY_MINUTES)
              : -DAY_MINUTES;
      int heatsUntil = heatsFrom + random.nextInt(15, 80);
      double[] lossWPerK = {
        trueCoefficient(date.minusDays(1)) * massKg / 1000, trueCoefficient(date) * massKg / 1000
      };
      for (int minute = 0; minute < DAY_MINUTES; minute++) {
        int at = day * DAY_MINUTES + minute;
        long timeMs = startMs + 60_000L * at;
        double sunWM2 =
            sunWM2(timeMs) * clearness * (1 - 0.5 * (1 - clearness) * Math.sin(minute / 9.0));
        double airC = airC(timeMs, minute);
        double heatW =
            (tankC < 96 ? EFFICIENCY * areaM2 * sunWM2 : 0)
                + (minute >= heatsFrom && minute < heatsUntil && tankC < 70 ? BACKUP_W : 0);
        tankC +=
            60
                    * (heatW - lossWPerK[2 * minute / DAY_MINUTES] * (tankC - airC))
                    / (massKg * HeaterPhysics.WATER_J_PER_KG_K)
                - drawnKg[minute] / massKg * (tankC - MAINS_C);
        double readC =
            random.nextDouble() < FALSE_READING_SHARE
                ? FALSE_READINGS_C[random.nextInt(FALSE_READINGS_C.length)]
                : tankC + random.nextGaussian(0, NOISE_C);
        if (at % stepMinutes == 0) {
          timesMs[at / stepMinutes] = timeMs;
          read[0][at / stepMinutes] = Math.round(10 * readC) / 10.0;
          read[1][at / stepMinutes] = Math.round(10 * airC) / 10.0;
          read[2][at / stepMinutes] = Math.rint(sunWM2);
        }
      }
    }
    return new HeaterDay.Readings(
        new Series(timesMs, read[0]), new Series(timesMs, read[1]), new Series(timesMs, read[2]));
  }

  /**
   * By the minute from solar midnight: showers after sunset, and now and then a tap at any hour.
   */
  private double[] draws(LocalDate date, SplittableRandom random) {
    double[] drawnKg = new double[DAY_MINUTES];
    BiConsumer<Integer, Double> draw =
        (from, kg) ->
            IntStream.range(0, (int) Math.ceil(kg / 8))
                .forEach(
                    i -> drawnKg[Math.floorMod(from + i, DAY_MINUTES)] += kg / Math.ceil(kg / 8));
    for (int shower = 0; shower < 3; shower++) {
      draw.accept(random.nextInt(1170, 1290), random.nextDouble(0.1, 0.2) * massKg);
    }
    for (int tap = random.nextInt(3); tap > 0; tap--) {
      draw.accept(random.nextInt(-140, 270), Math.exp(random.nextDouble(0, Math.log(25))));
    }
    for (int tap = isLeftAlone(date) ? 0 : random.nextInt(1, 4); tap > 0; tap--) {
      draw.accept(random.nextInt(540, 930), random.nextDouble(5, 30));
    }
    return drawnKg;
  }

  /** On a plane that is tilted by 45° towards the equator. */
  private double sunWM2(long timeMs) {
    SunDirection sun = SunDirection.at(location, timeMs);
    double facing = Math.sqrt(0.5) * (sun.up() - Math.signum(location.latitude()) * sun.north());
    return sun.up() > 0
        ? ClearSky.beerLambertDniWm2(sun.up(), 950, 0.16) * Math.max(0, facing)
            + 90 * Math.sqrt(sun.up())
        : 0;
  }

  private double airC(long timeMs, int minute) {
    double days = timeMs / 86_400_000.0;
    return 16
        - 8 * Math.signum(location.latitude()) * Math.cos(2 * Math.PI * (days - 20) / 365.25)
        + 3 * Math.sin(days)
        - 5 * Math.cos(2 * Math.PI * (minute - 180) / DAY_MINUTES);
  }
}

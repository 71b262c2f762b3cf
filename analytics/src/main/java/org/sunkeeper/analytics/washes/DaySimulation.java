package org.sunkeeper.analytics.washes;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.solar.ClearSky;

/** Runs one simulated plant through one day. */
final class DaySimulation {
  private static final int HALF_DAY_SECONDS = 27_000;
  private static final int SUN_EVERY_SECONDS = 600;
  private static final int LONGEST_PHYSICS_STEP_SECONDS = 20;
  private static final double WASHED_FROM_SUNS = 0.4;
  private static final double WASHES_APART_SECONDS = 4000;
  private static final double RAIN_COOLS_WITHIN_SECONDS = 150;

  private final SimulatedPlant plant;
  private final Dice dice;
  private final long startMs;
  private final int substeps;
  private final double stepSeconds;
  private final double[] clearSuns = new double[2 * HALF_DAY_SECONDS / SUN_EVERY_SECONDS + 2];
  private final Weather weather;
  private final Load load;
  private final double morningC;
  private final List<Disturbance> cleaners = new ArrayList<>();
  private final List<Disturbance> disturbances = new ArrayList<>();
  private final Map<Disturbance, Water> waters = new LinkedHashMap<>();
  private final Set<Disturbance> underLoad = new HashSet<>();

  private double dryC;
  private double cellsC;
  private double thermometerC;
  private double cleanliness;

  DaySimulation(SimulatedPlant plant, LocalDate date, int loggerSeconds, int washes) {
    this.plant = plant;
    dice = new Dice(plant.seed, 3 + date.toEpochDay());
    long noonSeconds =
        date.toEpochDay() * 86_400 + 43_200 - Math.round(plant.location.longitude() / 1.25) * 300;
    startMs = 1000 * (noonSeconds - HALF_DAY_SECONDS);
    substeps = (loggerSeconds + LONGEST_PHYSICS_STEP_SECONDS - 1) / LONGEST_PHYSICS_STEP_SECONDS;
    stepSeconds = (double) loggerSeconds / substeps;
    Arrays.setAll(clearSuns, knot -> clearSky(startMs + 1000L * SUN_EVERY_SECONDS * knot));
    weather = new Weather(dice, plant.cloudiness, stepSeconds, 2 * HALF_DAY_SECONDS);
    load = new Load(plant.load, plant.diode, dice);
    morningC = dice.between(5, 28);
    dryC = morningC;
    cellsC = morningC;
    thermometerC = morningC;
    cleanliness = dice.between(0.88, 1);
    planWashes(washes);
    while (dice.chance(0.35)) {
      disturbances.add(Disturbance.other(dice, dice.between(0, 2 * HALF_DAY_SECONDS)));
    }
  }

  /** Meinel's clear-sky beam and a tenth of it from the sky, in kW/m². */
  private double clearSky(long timeMs) {
    SunDirection sun = SunDirection.at(plant.location, timeMs);
    if (sun.up() <= 0.01) {
      return 0;
    }
    double beam = 1.353 * ClearSky.meinelTransmittance(sun.up(), 0.72);
    return beam * (Math.max(0, sun.cosineTo(plant.array.normal())) + 0.12 * Math.sqrt(sun.up()));
  }

  private double clearSuns(double seconds) {
    int knot = (int) (seconds / SUN_EVERY_SECONDS);
    double blend = seconds / SUN_EVERY_SECONDS - knot;
    return clearSuns[knot] * (1 - blend) + clearSuns[knot + 1] * blend;
  }

  /** People wash in any weather, but for rain. */
  private void planWashes(int washes) {
    for (int tries = 0; tries < 100 && cleaners.size() < washes; tries++) {
      double seconds = dice.between(0, 2 * HALF_DAY_SECONDS);
      if (clearSuns(seconds) >= WASHED_FROM_SUNS
          && !weather.rainsNear(seconds)
          && cleaners.stream()
              .allMatch(other -> Math.abs(other.fromSeconds - seconds) > WASHES_APART_SECONDS)) {
        boolean wet = dice.chance(0.9);
        Disturbance cleaner = Disturbance.cleaner(dice, seconds, wet);
        cleaners.add(cleaner);
        if (wet) {
          waters.put(cleaner, Water.of(cleaner, dice));
        }
      }
    }
    disturbances.addAll(cleaners);
  }

  SimulatedDay run() {
    int size = (int) (2 * HALF_DAY_SECONDS / stepSeconds / substeps);
    long[] timesMs = new long[size];
    double[][] logged = new double[3][size];
    for (int row = 0; row < size; row++) {
      double[] sums = new double[3];
      for (int substep = 1; substep <= substeps; substep++) {
        Diode.Point point = advance((row * substeps + substep) * stepSeconds);
        double weight = plant.averages ? 1.0 / substeps : substep == substeps ? 1 : 0;
        sums[0] += weight * point.voltage() * plant.openVoltageV;
        sums[1] += weight * point.current() * plant.shortCurrentA;
        sums[2] += weight * thermometerC;
      }
      timesMs[row] = timeMs((row + 1) * substeps * stepSeconds);
      logged[0][row] = plant.voltmeter.read(sums[0], dice);
      logged[1][row] = plant.ammeter.read(sums[1], dice);
      logged[2][row] = plant.thermometer.read(sums[2], dice);
    }
    return new SimulatedDay(
        plant.seed,
        plant.location,
        plant.array.ratedPowerW(),
        new Signals(
            new Series(timesMs, logged[0]),
            new Series(timesMs, logged[1]),
            new Series(timesMs, logged[2])),
        cleaners.stream()
            .map(this::washOf)
            .sorted(Comparator.comparing(SimulatedWash::startMs))
            .toList());
  }

  private SimulatedWash washOf(Disturbance cleaner) {
    boolean wet = waters.containsKey(cleaner);
    return new SimulatedWash(
        timeMs(cleaner.fromSeconds),
        timeMs(cleaner.toSeconds),
        wet,
        wet || underLoad.contains(cleaner));
  }

  private long timeMs(double seconds) {
    return startMs + Math.round(1000 * seconds);
  }

  private Diode.Point advance(double seconds) {
    weather.advance();
    double suns = clearSuns(seconds) * weather.light();
    double airC = morningC + 10 * Math.sin(0.8 * Math.PI * seconds / (2 * HALF_DAY_SECONDS));
    double balanceC = airC + plant.warmingKPerSun * suns / weather.cooling();
    dryC = approach(dryC, balanceC, plant.warmingSeconds);
    cellsC = nextC(cellsC, balanceC, airC, seconds, false);
    thermometerC = nextC(thermometerC, balanceC, airC, seconds, true);
    Diode.Point point = load.advance(stepSeconds, suns * cleanliness, cellsC);
    for (Disturbance cleaner : cleaners) {
      if (cleaner.isOn(seconds)) {
        cleanliness = approach(cleanliness, 1, 120);
        if (point.current() > 0 && seconds - cleaner.fromSeconds <= stepSeconds) {
          underLoad.add(cleaner);
        }
      }
    }
    for (Disturbance disturbance : disturbances) {
      point = disturbance.apply(point, seconds, stepSeconds);
    }
    return point;
  }

  private double nextC(
      double nowC, double balanceC, double airC, double seconds, boolean thermometer) {
    for (Water water : waters.values()) {
      if (water.wets(seconds, thermometer)) {
        return approach(nowC, water.wetC(dryC, airC), water.coolingSeconds());
      }
    }
    return weather.isRaining()
        ? approach(nowC, airC - 2, RAIN_COOLS_WITHIN_SECONDS)
        : approach(nowC, balanceC, plant.warmingSeconds);
  }

  private double approach(double now, double target, double withinSeconds) {
    return now + (target - now) * stepSeconds / (withinSeconds + stepSeconds / 2);
  }
}

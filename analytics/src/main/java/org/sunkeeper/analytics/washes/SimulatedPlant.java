package org.sunkeeper.analytics.washes;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;

/** An array with its load, climate and logger, all drawn from a seed. */
public final class SimulatedPlant {
  private static final LocalDate FIRST_DAY = LocalDate.of(2023, 1, 1);

  final long seed;
  final Location location;
  final PvArray array;
  final Diode diode;
  final Load.Design load;
  final double openVoltageV;
  final double shortCurrentA;
  final double cloudiness;
  final double warmingKPerSun;
  final double warmingSeconds;
  final Instrument voltmeter;
  final Instrument ammeter;
  final Instrument thermometer;

  /** Whether its logger writes the mean of each step, and not the value at its end. */
  final boolean averages;

  private SimulatedPlant(
      long seed, Location location, PvArray array, Load.Design load, double cloudiness) {
    this.seed = seed;
    this.location = location;
    this.array = array;
    this.load = load;
    this.cloudiness = cloudiness;
    Dice dice = new Dice(seed, 1);
    diode =
        new Diode(
            dice.between(0.035, 0.06),
            dice.chance(0.15) ? dice.between(0, 0.025) : dice.between(0.025, 0.06),
            dice.between(0.0028, 0.0046),
            dice.between(0.02, 0.08));
    openVoltageV = array.modulesPerString() * dice.between(21, 50);
    shortCurrentA = array.ratedPowerW() / openVoltageV / 0.76;
    warmingKPerSun = dice.between(18, 38);
    warmingSeconds = dice.spread(170, 720);
    voltmeter = Instrument.electrical(dice, openVoltageV);
    ammeter = Instrument.electrical(dice, shortCurrentA);
    thermometer = Instrument.thermometer(dice);
    averages = dice.chance(0.4);
  }

  public static SimulatedPlant drawn(long seed) {
    Dice dice = new Dice(seed, 0);
    double latitude = dice.between(-35, 45);
    PvArray array =
        new PvArray(
            (int) dice.spread(1, 25),
            (int) dice.spread(1, 40),
            Math.rint(dice.between(80, 550)),
            Math.rint(Math.abs(latitude) * dice.between(0.4, 1)),
            latitude > 0 ? 180 : 0,
            OptionalDouble.empty());
    return new SimulatedPlant(
        seed,
        new Location(latitude, 0, ZoneOffset.UTC),
        array,
        Load.Design.drawn(dice),
        dice.between(0, 1));
  }

  /** An off-grid pump like the paper's, which fills its tank several times a day. */
  public static SimulatedPlant pump(long seed, Location location, PvArray array) {
    return new SimulatedPlant(
        seed, location, array, new Load.Design(Load.Kind.PUMP, 3000, 2000, 0.15, 2, 0.004), 0.2);
  }

  public Location location() {
    return location;
  }

  public PvArray array() {
    return array;
  }

  /** A day from before dawn until after dusk. It depends on nothing but the arguments. */
  public SimulatedDay day(LocalDate date, int stepSeconds, int washes) {
    return new DaySimulation(this, date, stepSeconds, washes).run();
  }

  /** A day of any season, from any logger that a strategy serves. */
  public SimulatedDay anyDay(Strategy strategy, int washes) {
    Dice dice = new Dice(seed, 2);
    int[] steps =
        switch (strategy) {
          case HIGH_ACCURACY -> new int[] {10, 10, 10, 15, 20};
          case CHEAP_HARDWARE -> new int[] {30, 60, 60, 100, 120};
          case LOW_ENERGY -> new int[] {180, 300, 300, 300};
        };
    return day(
        FIRST_DAY.plusDays((int) dice.between(0, 365)),
        steps[(int) dice.between(0, steps.length)],
        washes);
  }
}

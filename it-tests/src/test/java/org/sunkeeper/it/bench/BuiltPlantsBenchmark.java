package org.sunkeeper.it.bench;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.BuiltArray;
import org.sunkeeper.analytics.faults.BuiltArray.Sensor;
import org.sunkeeper.analytics.faults.simulation.SimulatedInverter.Injected;
import org.sunkeeper.analytics.faults.simulation.SimulatedSky;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.BuiltSite;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

/**
 * Injected faults in simulated plants, through the routes. No threshold was chosen on these skies.
 */
class BuiltPlantsBenchmark {
  private static final List<Location> PLACES =
      List.of(
          new Location(33.4, -112.1, ZoneId.of("America/Phoenix")),
          new Location(48.2, 11.6, ZoneId.of("Europe/Berlin")),
          new Location(-33.9, 18.9, ZoneId.of("Africa/Johannesburg")));
  private static final double[] CLOUDINESS = {0.15, 0.5, 0.3};
  private static final int TRIALS = 21;
  private static final int SOUND_DAYS = 30;

  private final Api api = Product.shared().admin();

  /** A fault, the days that it is given to show, and what its alarm must say. */
  private record Case(
      String name,
      PvArray array,
      int days,
      IntFunction<Injected> fault,
      IntFunction<String> headline,
      Sensor... sensors) {}

  private static final List<Case> CASES =
      List.of(
          new Case(
              "dead string",
              BuiltArray.FIXED,
              1,
              trial -> BuiltArray.strings(string -> string == trial % 16 ? 0 : 1),
              trial -> "Dead string: S" + (trial % 16 + 1),
              Sensor.POA,
              Sensor.STRINGS),
          new Case(
              "weak string",
              BuiltArray.FIXED,
              7,
              trial -> BuiltArray.strings(string -> string == trial % 16 ? 0.9 : 1),
              trial -> "Weak string: S" + (trial % 16 + 1) + " .*",
              Sensor.STRINGS),
          new Case(
              "stalled tracker",
              BuiltArray.TRACKER,
              14,
              trial -> BuiltArray.stalled(-51 + 17 * (trial % 7)),
              trial -> "Tracker stalled.*"),
          new Case(
              "half a plane",
              BuiltArray.eastWest(20),
              14,
              trial -> BuiltArray.strings(string -> string / 2 == trial % 2 * 2 ? 0 : 1),
              trial -> ".* in the plane that faces " + (trial % 2 == 0 ? "east" : "west") + " .*"));

  private static SimulatedSky sky(int trial, int spot) {
    return new SimulatedSky(PLACES.get(trial % 3), CLOUDINESS[trial % 3], 2000 + trial, spot);
  }

  private static PvArray facingTheSun(PvArray array, int trial) {
    return !array.isOnePlane() || PLACES.get(trial % 3).latitude() > 0
        ? array
        : new PvArray(
            array.modulesPerString(),
            array.strings(),
            array.modulePowerW(),
            array.tilt(),
            0,
            array.inverterLimitW());
  }

  private static LocalDate first(int trial) {
    return LocalDate.of(2024, 1, 1).plusDays(trial * 53 % 365);
  }

  private TestSite analysed(String name, int trial, BuiltArray built, Sensor... sensors) {
    return new BuiltSite(Keys.from(name + " " + trial, ""), built.plant().location())
        .array("array", built, sensors)
        .analysed(api);
  }

  @Test
  void faultsAreNamed() {
    Report.table(
        "Simulated plants with injected faults",
        "Fault",
        "Days to show",
        "Named rightly",
        "The others",
        "Alarms in 3 healthy years");
    for (Case one : CASES) {
      List<String> missed = new ArrayList<>();
      for (int trial = 0; trial < TRIALS; trial++) {
        LocalDate onset = first(trial).plusDays(SOUND_DAYS);
        List<String> said =
            analysed(
                    one.name,
                    trial,
                    BuiltArray.of(
                        facingTheSun(one.array, trial),
                        sky(trial, 0),
                        first(trial),
                        SOUND_DAYS + one.days,
                        BuiltArray.between(
                            PLACES.get(trial % 3),
                            onset,
                            onset.plusYears(1),
                            one.fault.apply(trial))),
                    one.sensors)
                .headlines();
        if (said.size() != 1 || !said.get(0).matches(one.headline.apply(trial))) {
          missed.add(PLACES.get(trial % 3).zone() + " " + onset + " " + said);
        }
      }
      List<String> healthy =
          IntStream.range(TRIALS, TRIALS + 3)
              .boxed()
              .flatMap(
                  trial ->
                      analysed(
                          one.name,
                          trial,
                          BuiltArray.of(
                              facingTheSun(one.array, trial),
                              sky(trial, 0),
                              first(trial),
                              365,
                              timeMs -> Injected.NOTHING),
                          one.sensors)
                          .headlines()
                          .stream())
              .toList();
      Report.row(
          one.name,
          one.days,
          (TRIALS - missed.size()) + " of " + TRIALS,
          String.join("; ", missed),
          healthy);
    }
  }

  @Test
  void curtailedEnergyIsCounted() {
    Report.table(
        "Simulated curtailment: four hours on every fourth day",
        "Sensors beside power",
        "Found over injected energy",
        "Episodes");
    for (List<Sensor> sensors :
        List.of(
            List.of(Sensor.POA, Sensor.LIMIT),
            List.of(Sensor.POA),
            List.of(Sensor.GHI, Sensor.LIMIT),
            List.of(Sensor.GHI),
            List.of(Sensor.LIMIT),
            List.<Sensor>of())) {
      List<String> ratios = new ArrayList<>();
      int episodes = 0;
      for (int trial = 0; trial < 6; trial++) {
        Location place = PLACES.get(trial % 3);
        BuiltArray built =
            BuiltArray.of(
                facingTheSun(BuiltArray.FIXED, trial),
                sky(trial, 0),
                first(trial),
                60,
                timeMs -> {
                  LocalDate date = place.dateOf(timeMs);
                  return date.toEpochDay() % 4 == 0
                          && Math.abs(timeMs - place.solarNoonMs(date)) < 7_200_000
                      ? BuiltArray.limited(0.1 + 0.1 * (date.toEpochDay() / 4 % 6))
                      : Injected.NOTHING;
                });
        TestSite site =
            analysed("curtailed " + sensors, trial, built, sensors.toArray(Sensor[]::new));
        ratios.add(
            Report.format(
                "%.2f",
                site.findings("losses").stream()
                        .filter(entry -> entry.getString("cause").equals("CURTAILMENT"))
                        .mapToDouble(entry -> TestSite.number(entry, "lostKwh"))
                        .sum()
                    / built.curtailedKwh()));
        episodes += site.findings("faults").size();
      }
      Report.row(sensors, String.join(", ", ratios), episodes);
    }
  }

  @Test
  void oneHomeOfThirtyLosesFourteenPerCent() {
    Report.table(
        "Simulated towns of 30 homes with power alone",
        "Town",
        "Onset",
        "Its alarm after five days",
        "Alarms at the other 29");
    for (int trial = 0; trial < 6; trial++) {
      SimulatedSky sky = sky(trial, 0);
      LocalDate onset = first(trial).plusDays(SOUND_DAYS);
      Random random = new Random(trial);
      List<TestSite> homes = new ArrayList<>();
      for (int home = 0; home < 30; home++) {
        double level = 0.88 + 0.12 * random.nextDouble();
        double left = home == 0 ? 0.86 : 1;
        long onsetMs = sky.location().startOf(onset).toEpochMilli();
        PvArray roof =
            new PvArray(
                10 + random.nextInt(8),
                1,
                400,
                20 + random.nextInt(25),
                ((sky.location().latitude() < 0 ? 300 : 120) + random.nextInt(120)) % 360,
                OptionalDouble.empty());
        BuiltSite site =
            new BuiltSite("town-" + trial + "-" + home, sky.location())
                .sharingLight()
                .array(
                    "array",
                    BuiltArray.of(
                        roof,
                        sky(trial, home),
                        first(trial),
                        SOUND_DAYS + 5,
                        timeMs ->
                            BuiltArray.strings(string -> level * (timeMs < onsetMs ? 1 : left))));
        homes.add(site.register(api));
        homes.get(home).upload(site.csv());
      }
      homes.forEach(TestSite::analyse);
      homes.forEach(TestSite::analyse);
      Report.row(
          sky.location().zone(),
          onset,
          homes.get(0).headlines(),
          homes.stream().skip(1).flatMap(home -> home.headlines().stream()).toList());
      // The next town of this climate stands in the same place.
      homes.forEach(
          home ->
              api.put(
                      "sites/" + home.key(),
                      JsonText.JSON
                          .createObjectBuilder(api.get("sites/" + home.key()).object())
                          .add("status", "ARCHIVED")
                          .build()
                          .toString())
                  .object());
    }
  }
}

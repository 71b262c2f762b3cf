package org.sunkeeper.it.bench.plants;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sunkeeper.it.bench.Report;

/**
 * A trouble that ordinary plants have, and how to read what the product makes of it. Those that no
 * file shows are injected into a copy of a plant.
 *
 * @param found from the findings of the untouched plant
 */
record Trouble(String plant, String title, Function<Findings, String> found) {
  static final List<Trouble> ALL =
      List.of(
          new Trouble("hk_tower", "the pyranometer jumps", Trouble::jumpingSensor),
          new Trouble("golden", "the plane's sensor is registered as GHI", Trouble::wrongPlane),
          new Trouble(
              "golden", "injected: the irradiance reads a third from July", Trouble::brokenSensor),
          new Trouble(
              "madrid2019",
              "injected: a2's current drifts to −40 % in 125 days, and its AC power holds",
              Trouble::driftingCurrent),
          new Trouble(
              "madrid2019",
              "injected: a12 is dead for 51 days, and its current reads 0.04 A",
              Trouble::deadInverter),
          new Trouble(
              "madrid2019", "four days off, while the sensor reads 10 W/m²", Trouble::siteOutage),
          new Trouble(
              "madrid2019", "late starts, shade and an erratic inverter", Trouble::smallLosses),
          new Trouble("utility", "shade from row to row in winter", Trouble::winterShade),
          new Trouble("tracker", "broken clouds", Trouble::everything),
          new Trouble("hebei0", "a winter that does not fit the tilt", Trouble::everything),
          new Trouble("india1", "two weak inverters", Trouble::weakInverters),
          new Trouble("golden", "snow", Trouble::snow),
          new Trouble(
              "golden",
              "snow, without voltage and current",
              found ->
                  snow(copy(found.plant().without(Set.of("DC_VOLTAGE", "DC_CURRENT")), "power"))));

  private static String jumpingSensor(Findings found) {
    Span span = labels(found, Label::blamesIrradianceSensor).get(0).span();
    return during(found, "a", span);
  }

  private static String wrongPlane(Findings untouched) {
    Findings found = copy(untouched.plant().registeringAs("POA_IRRADIANCE", "GHI"), "ghi");
    List<String> mends =
        found.alarms().stream()
            .map(
                alarm ->
                    found
                        .site()
                        .site()
                        .api()
                        .get("alarms/" + alarm.id())
                        .object()
                        .getString("mend", ""))
            .filter(mend -> !mend.isEmpty())
            .toList();
    return "%s Lost: %.0f kWh, and %.0f untouched. Mends: %s."
        .formatted(
            everything(found),
            found.episodes().stream().mapToDouble(SeenEpisode::lostKwh).sum(),
            untouched.episodes().stream().mapToDouble(SeenEpisode::lostKwh).sum(),
            mends.isEmpty() ? "none" : String.join("; ", mends));
  }

  private static String brokenSensor(Findings untouched) {
    Plant plant = untouched.plant();
    Span before = plant.days(plant.firstDay(), 182);
    Span span = plant.days(plant.dateOf(before.end()), 184);
    Findings found =
        copy(plant.with(plant.readings().changed(List.of("poa"), span, (t, v) -> v / 3)), "third");
    return "%s Days with a ratio since: %d. Highest monthly ratio: %s. Mean soiling ratio before: %s, and %s untouched."
        .formatted(
            during(found, "a", span),
            found.site().daily("a", "daily", "performanceRatio", span).getCount(),
            Cells.number("%.2f", found.site().highestMonthlyRatio()),
            meanSoilingRatio(found, before),
            meanSoilingRatio(untouched, before));
  }

  private static String meanSoilingRatio(Findings found, Span span) {
    var days = found.site().daily("a", "soiling", "soilingRatio", span);
    return Cells.number("%.3f", days.getSum() / days.getCount());
  }

  private static String driftingCurrent(Findings untouched) {
    Plant plant = untouched.plant();
    Span span = plant.days(LocalDate.of(2019, 6, 20), 125);
    PlantReadings readings =
        plant
            .readings()
            .within(span.widened(70, 0))
            .changed(List.of("i2"), span, (time, amps) -> amps * (1 - 0.4 * span.progressAt(time)));
    return during(copy(plant.with(readings), "current"), "a2", span);
  }

  private static String deadInverter(Findings untouched) {
    Plant plant = untouched.plant();
    Span span = plant.days(LocalDate.of(2019, 7, 1), 51);
    PlantReadings readings =
        plant
            .readings()
            .within(span.widened(80, 10))
            .changed(List.of("p12"), span, (time, watts) -> 0.0)
            .changed(List.of("i12"), span, (time, amps) -> 0.04);
    Findings found = copy(plant.with(readings), "dead");
    return during(found, "a12", span)
        + Report.format(
            " An outage covers %.0f %% of its daylight.",
            100 * found.coverage(new Label("a12", span, Label.What.OUTAGE, "injected")));
  }

  private static String siteOutage(Findings found) {
    List<Label> events = labels(found, Label::blamesIrradianceSensor);
    return "Arrays with an outage: %s. Fault alarms: %s."
        .formatted(
            Cells.share(events.stream().filter(found::covers).count(), events.size()),
            SeenAlarm.summary(found.faultAlarms(events.get(0).span())));
  }

  private static String smallLosses(Findings found) {
    Label erratic = labels(found, label -> label.what() == Label.What.LOSS).get(0);
    return "Fault alarms: %d, of which %d are worth under 0.25 EUR. Episodes: %s. Those of the erratic inverter: %s. Patterns: %s."
        .formatted(
            found.faultAlarms().size(),
            found.faultAlarms().stream().filter(alarm -> alarm.costsLessThan(0.25)).count(),
            SeenEpisode.summary(found.episodes()),
            SeenEpisode.summary(found.episodes(erratic.array(), erratic.span())),
            patterns(found));
  }

  private static String winterShade(Findings found) {
    return during(found, "a", labels(found, Label::isEvent).get(0).span())
        + " Patterns: "
        + patterns(found)
        + ".";
  }

  private static String patterns(Findings found) {
    List<String> patterns = found.site().patterns();
    return patterns.isEmpty() ? "none" : String.join("; ", patterns);
  }

  private static String weakInverters(Findings found) {
    Map<Boolean, List<SeenEpisode>> weak =
        found.episodes().stream()
            .collect(Collectors.partitioningBy(one -> Set.of("i01", "i12").contains(one.array())));
    return "Episodes of i01 and i12: %s. Of the others: %s. Fault alarms: %s."
        .formatted(
            SeenEpisode.summary(weak.get(true)),
            SeenEpisode.summary(weak.get(false)),
            SeenAlarm.summary(found.faultAlarms()));
  }

  private static String snow(Findings found) {
    List<Label> events = labels(found, label -> label.what() == Label.What.SNOW);
    return "Called shading or snow: %s. Episodes then: %s."
        .formatted(
            Cells.share(events.stream().filter(found::covers).count(), events.size()),
            SeenEpisode.summary(
                events.stream()
                    .flatMap(event -> found.episodes(event.array(), event.span()).stream())
                    .distinct()
                    .toList()));
  }

  private static String everything(Findings found) {
    return account(found, found.episodes(), found.faultAlarms());
  }

  private static String during(Findings found, String array, Span span) {
    return account(
        found,
        found.episodes(array, span),
        found.faultAlarms(span).stream().filter(alarm -> alarm.concerns(array)).toList());
  }

  private static String account(
      Findings found, List<SeenEpisode> episodes, List<SeenAlarm> faultAlarms) {
    return "Episodes: %s. Fault alarms: %s. Sensor alarms: %s."
        .formatted(
            SeenEpisode.summary(episodes),
            SeenAlarm.summary(faultAlarms),
            SeenAlarm.summary(found.sensorAlarms()));
  }

  private static List<Label> labels(Findings found, Predicate<Label> wanted) {
    return found.plant().labels().stream().filter(wanted).toList();
  }

  private static Findings copy(Plant changed, String name) {
    Findings found = PlantSite.analysed(changed, name);
    found.write(HealthyTime.of(changed), List.of());
    return found;
  }
}

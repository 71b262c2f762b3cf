package org.sunkeeper.it.bench.plants;

import java.util.ArrayList;
import java.util.List;

/**
 * What the product makes of one injected sensor fault, beside the untouched readings.
 *
 * @param blamed whether an alarm that the untouched copy lacks names the sensor within the span
 * @param arrayAlarms those within the span, of a kind that the untouched copy lacks there
 */
record SensorTrial(boolean blamed, List<SeenAlarm> arrayAlarms, double highestRatio) {
  static SensorTrial run(Findings untouched, String sensor, SensorFault fault) {
    Plant plant = untouched.plant();
    Span span = fault.span(plant);
    Findings found = PlantSite.analysed(fault.into(plant, sensor), sensor + "-" + fault);
    SensorTrial trial =
        new SensorTrial(
            !blames(untouched, sensor, span).containsAll(blames(found, sensor, span)),
            found.faultAlarms(span).stream()
                .filter(alarm -> isNew(alarm, found, untouched, span))
                .toList(),
            found.site().highestMonthlyRatio());
    List<String> notes = new ArrayList<>();
    notes.add((trial.blamed ? "blamed " : "MISSED ") + sensor + " " + span.in(plant.zone()));
    trial.arrayAlarms.forEach(alarm -> notes.add("NEW " + alarm));
    found.write(HealthyTime.of(plant), notes);
    return trial;
  }

  private static List<String> blames(Findings found, String sensor, Span span) {
    return found.sensorAlarms().stream()
        .filter(alarm -> alarm.subject().equals(sensor) && alarm.span().overlaps(span))
        .map(SeenAlarm::headline)
        .toList();
  }

  /** An alarm has the kinds of the episodes that it is about. */
  private static boolean isNew(SeenAlarm alarm, Findings found, Findings untouched, Span span) {
    Span there = alarm.span().within(span);
    List<String> arrays = found.plant().arrays().stream().filter(alarm::concerns).toList();
    boolean alarmedAnyway =
        untouched.faultAlarms(there).stream()
            .anyMatch(one -> arrays.stream().anyMatch(one::concerns));
    return !alarmedAnyway
        || arrays.stream()
            .anyMatch(
                array -> !kinds(untouched, array, span).containsAll(kinds(found, array, there)));
  }

  private static List<String> kinds(Findings found, String array, Span span) {
    return found.episodes(array, span).stream().map(SeenEpisode::kind).toList();
  }

  String cell() {
    return (blamed ? "blamed" : "missed")
        + (arrayAlarms.isEmpty() ? "" : ", array alarms: " + arrayAlarms.size());
  }
}

package org.sunkeeper.it.bench.plants;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** A fault that is injected into an irradiance sensor, and lasts to the end of the readings. */
enum SensorFault {
  STEP_UP(21),
  STEP_DOWN(21),
  DRIFT(60),
  FREEZE(21);

  private static final double SIZE = 0.3;
  private static final int LEAST_HISTORY_DAYS = 14;
  private static final int HISTORY_DAYS = 90;

  private final int days;

  SensorFault(int days) {
    this.days = days;
  }

  /**
   * The part of a plant that takes all four faults, and so needs only one untouched copy. It ends
   * with 60 days in which no label blames a sensor, and which an array of this sensor has mostly
   * without an event. It begins three months before those, where the file allows.
   */
  static Plant excerpt(Plant plant, String sensor, Random random) {
    Map<String, Set<LocalDate>> daysWithPower =
        plant.arrays().stream()
            .filter(array -> plant.sensorsOf(array, Plant.IRRADIANCE).contains(sensor))
            .collect(Collectors.toMap(array -> array, plant::daysWithPower));
    List<Span> quiet =
        plant
            .dates()
            .skip(LEAST_HISTORY_DAYS + STEP_UP.days - 2L)
            .map(last -> DRIFT.spanUntil(plant, last))
            .filter(
                span ->
                    plant.labels().stream()
                        .noneMatch(
                            one -> one.blamesIrradianceSensor() && one.span().overlaps(span)))
            .filter(
                span ->
                    daysWithPower.entrySet().stream()
                        .anyMatch(array -> isQuiet(plant, array.getKey(), array.getValue(), span)))
            .map(span -> span.widened(HISTORY_DAYS, 0))
            .toList();
    List<Span> whole =
        quiet.stream()
            .filter(span -> !plant.dateOf(span.start()).isBefore(plant.firstDay()))
            .toList();
    return plant.within(
        whole.isEmpty() ? quiet.get(quiet.size() - 1) : whole.get(random.nextInt(whole.size())));
  }

  private static boolean isQuiet(Plant plant, String array, Set<LocalDate> withPower, Span span) {
    return withPower.contains(plant.dateOf(span.end()).minusDays(1))
        && plant
                .datesOf(span)
                .filter(
                    date -> withPower.contains(date) && !plant.hasEvent(array, plant.days(date, 1)))
                .count()
            >= 0.9 * span.days();
  }

  Span span(Plant excerpt) {
    return spanUntil(excerpt, excerpt.lastDay());
  }

  /** It is shortened where it would leave less than two weeks of history. */
  private Span spanUntil(Plant plant, LocalDate last) {
    long room = ChronoUnit.DAYS.between(plant.firstDay(), last) + 1 - LEAST_HISTORY_DAYS;
    int length = (int) Math.min(days, room);
    return plant.days(last.minusDays(length - 1L), length);
  }

  Plant into(Plant excerpt, String sensor) {
    Span span = span(excerpt);
    // A frozen sensor keeps a daytime value: the mean of what it would have read above 100 W/m².
    double frozenWm2 =
        excerpt.readings().within(span).of(sensor).values().stream()
            .filter(wm2 -> wm2 > 100)
            .collect(Collectors.averagingDouble(Double::doubleValue));
    return excerpt.with(
        excerpt
            .readings()
            .changed(
                List.of(sensor),
                span,
                (time, wm2) ->
                    switch (this) {
                      case STEP_UP -> wm2 * (1 + SIZE);
                      case STEP_DOWN -> wm2 * (1 - SIZE);
                      case DRIFT -> wm2 * (1 - SIZE * span.progressAt(time));
                      case FREEZE -> Math.rint(frozenWm2);
                    }));
  }
}

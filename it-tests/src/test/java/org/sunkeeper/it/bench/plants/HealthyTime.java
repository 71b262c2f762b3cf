package org.sunkeeper.it.bench.plants;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The time that is labelled healthy, for each array that has some. */
record HealthyTime(Plant plant, Map<String, List<Span>> byArray) {
  private static final double DAYS_A_YEAR = 365.25;

  static HealthyTime of(Plant plant) {
    return new HealthyTime(
        plant,
        plant.labels().stream()
            .filter(label -> !label.isEvent())
            .collect(
                Collectors.groupingBy(
                    Label::array, Collectors.mapping(Label::span, Collectors.toList()))));
  }

  HealthyTime without(String array, Span span) {
    Map<String, List<Span>> rest = new HashMap<>(byArray);
    rest.computeIfPresent(
        array, (key, spans) -> spans.stream().flatMap(one -> one.without(span)).toList());
    return new HealthyTime(plant, rest);
  }

  /** A day without readings can raise no false alarm, so it does not count. */
  double arrayYears() {
    return byArray.keySet().stream()
            .mapToDouble(
                array ->
                    plant.daysWithPower(array).stream()
                        .mapToDouble(date -> daysWithin(array, plant.days(date, 1)))
                        .sum())
            .sum()
        / DAYS_A_YEAR;
  }

  boolean contains(String array, Instant time) {
    return spans(array).anyMatch(span -> span.contains(time));
  }

  boolean touches(String array, Span span) {
    return spans(array).anyMatch(span::overlaps);
  }

  boolean holdsMostOf(String array, Span span) {
    return span.days() == 0
        ? contains(array, span.start())
        : daysWithin(array, span) > span.days() / 2;
  }

  /**
   * A whole site's alarm is held against the arrays that have healthy labels, by their majority.
   */
  boolean holdsMostOf(SeenAlarm alarm) {
    List<String> arrays = byArray.keySet().stream().filter(alarm::concerns).toList();
    return 2 * arrays.stream().filter(array -> holdsMostOf(array, alarm.span())).count()
        > arrays.size();
  }

  private double daysWithin(String array, Span span) {
    return spans(array).mapToDouble(span::daysWithin).sum();
  }

  private Stream<Span> spans(String array) {
    return byArray.getOrDefault(array, List.of()).stream();
  }
}

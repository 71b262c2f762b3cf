package org.sunkeeper.it.bench.plants;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The days on which an untouched array gave three quarters of its best day within 15 days. */
record SunnyDays(Map<String, Set<LocalDate>> byArray) {
  private static final double SHARE_OF_BEST = 0.75;
  private static final int DAYS_AROUND = 15;

  static SunnyDays of(Plant untouched) {
    return new SunnyDays(
        untouched.arrays().stream()
            .collect(Collectors.toMap(array -> array, array -> of(untouched, array))));
  }

  private static Set<LocalDate> of(Plant plant, String array) {
    TreeMap<LocalDate, Double> sums = new TreeMap<>();
    plant
        .daylight(array)
        .forEach((time, power) -> sums.merge(plant.dateOf(time), power, Double::sum));
    return sums.entrySet().stream()
        .filter(
            day ->
                day.getValue()
                    > SHARE_OF_BEST
                        * Collections.max(
                            sums.subMap(
                                    day.getKey().minusDays(DAYS_AROUND),
                                    day.getKey().plusDays(DAYS_AROUND + 1))
                                .values()))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  boolean contains(String array, LocalDate date) {
    return byArray.get(array).contains(date);
  }

  /** Both days count. */
  int between(String array, LocalDate first, LocalDate last) {
    return (int) first.datesUntil(last.plusDays(1)).filter(date -> contains(array, date)).count();
  }
}

package org.sunkeeper.it.bench;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * RdTools' rule: a cleaning is where the 13-day centred median of daily performance rises by more
 * than Q3 + 1.5 IQR of its absolute daily changes. Rises on days in a row are one cleaning.
 */
final class MedianRule {
  private static final int DAYS_EACH_SIDE = 6;

  private MedianRule() {}

  static List<LocalDate> cleanings(NavigableMap<LocalDate, Double> performance) {
    List<LocalDate> dates = List.copyOf(performance.keySet());
    double[] medians =
        dates.stream()
            .map(
                date ->
                    performance.subMap(
                        date.minusDays(DAYS_EACH_SIDE), true, date.plusDays(DAYS_EACH_SIDE), true))
            .mapToDouble(
                near ->
                    Quantiles.median(near.values().stream().mapToDouble(value -> value).toArray()))
            .toArray();
    double[] rises =
        IntStream.range(0, medians.length)
            .mapToDouble(i -> medians[i] - medians[Math.max(0, i - 1)])
            .toArray();
    double[] sizes = Arrays.stream(rises).map(Math::abs).toArray();
    double upper = Quantiles.of(sizes, 0.75);
    double limit = upper + 1.5 * (upper - Quantiles.of(sizes, 0.25));
    return IntStream.range(1, rises.length)
        .filter(i -> rises[i] > limit && rises[i - 1] <= limit)
        .mapToObj(dates::get)
        .toList();
  }
}

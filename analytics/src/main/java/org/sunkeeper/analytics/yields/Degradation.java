package org.sunkeeper.analytics.yields;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.readings.Days;

/**
 * The year-on-year rate of Jordan et al. (2018): the median change between days one year apart. As
 * in RdTools, it is a share of the first year's median level, for each year of 365 days. It is
 * negative for an array that ages.
 *
 * @param low of the 95 % interval, from resampling whole months, since neighbouring days share
 *     their errors
 */
public record Degradation(double ratePerYear, double low, double high, int pairs) {
  public static final int DAYS_NEEDED = 730;
  private static final double LEAST_INSOLATION_KWH_M2 = 2;
  private static final double MOST_CLIPPED = 0.02;
  private static final int YEAR_DAYS = 365;
  private static final int NEAR_DAYS = 4;
  private static final int FEWEST_MONTHS = 6;
  private static final int RESAMPLES = 400;

  /** From one array's days, oldest first. Empty with less than two years, or too few sunny days. */
  public static Optional<Degradation> of(List<ArrayDay> days) {
    if (days.isEmpty()
        || new Days(days.get(0).date(), days.get(days.size() - 1).date()).count() < DAYS_NEEDED) {
      return Optional.empty();
    }
    NavigableMap<LocalDate, Double> levels = levels(days);
    if (levels.isEmpty()) {
      return Optional.empty();
    }
    double firstYear = firstYearMedian(levels);
    Map<YearMonth, List<Double>> rates = new TreeMap<>();
    levels.forEach(
        (date, level) -> {
          Map.Entry<LocalDate, Double> before = levels.floorEntry(date.minusYears(1));
          if (before != null
              && !before.getKey().isBefore(date.minusYears(1).minusDays(NEAR_DAYS))) {
            double years = (double) ChronoUnit.DAYS.between(before.getKey(), date) / YEAR_DAYS;
            rates
                .computeIfAbsent(YearMonth.from(date), month -> new ArrayList<>())
                .add((level - before.getValue()) / firstYear / years);
          }
        });
    List<List<Double>> months = List.copyOf(rates.values());
    if (months.size() < FEWEST_MONTHS) {
      return Optional.empty();
    }
    Random random = new Random(1);
    double[] resampled =
        DoubleStream.generate(
                () -> median(random.ints(months.size(), 0, months.size()).mapToObj(months::get)))
            .limit(RESAMPLES)
            .toArray();
    return Optional.of(
        new Degradation(
            median(months.stream()),
            Quantiles.of(resampled, 0.025),
            Quantiles.of(resampled, 0.975),
            months.stream().mapToInt(List::size).sum()));
  }

  /** Sunny days without a fault. All use the corrected ratio, or none does. */
  private static NavigableMap<LocalDate, Double> levels(List<ArrayDay> days) {
    NavigableMap<LocalDate, Double> plain = new TreeMap<>();
    NavigableMap<LocalDate, Double> corrected = new TreeMap<>();
    for (ArrayDay day : days) {
      Totals totals = day.totals();
      Waterfall losses = totals.waterfall();
      if (totals.referenceKwh() >= LEAST_INSOLATION_KWH_M2 * day.ratedKw()
          && losses.delivered() > 0
          && losses.faults() + losses.outage() + losses.curtailment() == 0
          && losses.clipping() <= MOST_CLIPPED * losses.expected()) {
        Optional.ofNullable(totals.performanceRatio())
            .ifPresent(ratio -> plain.put(day.date(), ratio));
        Optional.ofNullable(totals.correctedRatio())
            .ifPresent(ratio -> corrected.put(day.date(), ratio));
      }
    }
    return corrected.size() >= 0.8 * plain.size() ? corrected : plain;
  }

  private static double firstYearMedian(NavigableMap<LocalDate, Double> levels) {
    return Quantiles.median(
        levels.headMap(levels.firstKey().plusDays(YEAR_DAYS)).values().stream()
            .mapToDouble(Double::doubleValue)
            .toArray());
  }

  private static double median(Stream<List<Double>> months) {
    return Quantiles.median(
        months.flatMap(List::stream).mapToDouble(Double::doubleValue).toArray());
  }
}

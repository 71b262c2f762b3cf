package org.sunkeeper.analytics.cleaning;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Learns an outlook from an installation's soiling so far. */
public final class Outlooks {
  public static final int DAYS_NEEDED = 14;

  private static final int YEAR_DAYS = 365;
  private static final double RATE_DEVIATIONS = 2;
  private static final double LEAST_PRESENT_DIRT = 0.02;

  /** A month with few days leans on the whole year as if it had this many more. */
  private static final double YIELD_PRIOR_DAYS = 3;

  private static final double RAIN_PRIOR_DAYS = 5;

  /** A year has too few rains to tell each month's chance, so its neighbours count too. */
  private static final int RAIN_NEIGHBOUR_MONTHS = 2;

  private Outlooks() {}

  static List<SoilingDay> pastYear(List<SoilingDay> days) {
    return days.stream()
        .filter(day -> day.date().plusDays(YEAR_DAYS).isAfter(days.get(days.size() - 1).date()))
        .toList();
  }

  static @Nullable Outlook of(
      Evidence evidence,
      List<SoilingDay> days,
      List<DrySpell> ofPastYear,
      List<Cleaning> cleanings,
      List<Verdict> verdicts) {
    if (days.stream().filter(day -> !Double.isNaN(day.measured())).count() < DAYS_NEEDED) {
      return null;
    }
    SoilingDay last = days.get(days.size() - 1);
    LocalDate yearAgo = last.date().minusDays(YEAR_DAYS);
    // The newest day may not be over.
    List<SoilingDay> whole =
        days.stream()
            .filter(day -> day.date().isBefore(last.date()) && !Double.isNaN(day.cleanKwh()))
            .toList();
    double meanKwh =
        whole.stream()
            .filter(day -> !day.date().isBefore(yearAgo))
            .mapToDouble(SoilingDay::cleanKwh)
            .average()
            .orElse(0);
    double rate = typicalRate(ofPastYear);
    if (rate == 0 && evidence.habit().everyDropIsDirt()) {
      rate = rateOfPresentDirt(evidence, days, cleanings);
    }
    Optional<LocalDate> washed = unmeasuredCleaning(evidence, days, cleanings, verdicts);
    LocalDate asOf = washed.filter(last.date()::isBefore).orElse(last.date());
    return new Outlook(
        asOf,
        washed.isPresent() ? rate * ChronoUnit.DAYS.between(washed.get(), asOf) : 1 - last.ratio(),
        rate,
        meanKwh,
        byMonth(
            whole.stream().collect(Collectors.toMap(SoilingDay::date, SoilingDay::cleanKwh)),
            YIELD_PRIOR_DAYS,
            0),
        byMonth(washingRains(evidence.rain()), RAIN_PRIOR_DAYS, RAIN_NEIGHBOUR_MONTHS));
  }

  /** Each dry day counts once, so this is the dirt that gathered over the days that it took. */
  private static double typicalRate(List<DrySpell> spells) {
    double count = spells.stream().mapToDouble(spell -> spell.days().count()).sum();
    double sum =
        spells.stream().mapToDouble(spell -> spell.ratePerDay() * spell.days().count()).sum();
    double error =
        Math.sqrt(
            spells.stream()
                .mapToDouble(spell -> Math.pow(spell.rateError() * spell.days().count(), 2))
                .sum());
    return sum > RATE_DEVIATIONS * error ? sum / count : 0;
  }

  /** Dirt that came all at once, or before the first reading, shows no slope but still costs. */
  private static double rateOfPresentDirt(
      Evidence evidence, List<SoilingDay> days, List<Cleaning> cleanings) {
    SoilingDay last = days.get(days.size() - 1);
    LocalDate since =
        cleanings.isEmpty()
            ? days.get(0).date()
            : evidence.location().dateOf(cleanings.get(cleanings.size() - 1).timeMs());
    double loss = 1 - last.ratio();
    return loss > LEAST_PRESENT_DIRT + RATE_DEVIATIONS * last.error()
        ? loss / Math.max(DAYS_NEEDED, ChronoUnit.DAYS.between(since, last.date()))
        : 0;
  }

  /** A cleaning or a heavy rain too recent for the ratio to show it. No crew should follow it. */
  private static Optional<LocalDate> unmeasuredCleaning(
      Evidence evidence, List<SoilingDay> days, List<Cleaning> cleanings, List<Verdict> verdicts) {
    LocalDate settled =
        days.stream()
            .filter(day -> !Double.isNaN(day.measured()) && !evidence.rain().isRainy(day.date()))
            .map(SoilingDay::date)
            .sorted(Comparator.reverseOrder())
            .skip(2)
            .findFirst()
            .orElse(LocalDate.MIN);
    if (cleanings.stream()
        .anyMatch(
            one ->
                one.recovery() != null
                    && !evidence.location().dateOf(one.timeMs()).isBefore(settled))) {
      return Optional.empty();
    }
    Stream<LocalDate> pending =
        IntStream.range(0, verdicts.size())
            .filter(i -> verdicts.get(i).outcome() == Verdict.Outcome.PENDING)
            .mapToObj(i -> evidence.location().dateOf(evidence.ordersDoneMs().get(i)));
    Stream<LocalDate> recent =
        Stream.concat(
                cleanings.stream().map(one -> evidence.location().dateOf(one.timeMs())),
                evidence.rain().spells().stream()
                    .filter(spell -> spell.mm() >= Rain.WASHES_FROM_MM)
                    .map(spell -> spell.days().last()))
            .filter(date -> !date.isBefore(settled));
    return Stream.concat(pending, recent).max(Comparator.naturalOrder());
  }

  /** 1 for each day that begins a washing rain, and 0 for the other days that the gauge covers. */
  private static Map<LocalDate, Double> washingRains(Rain rain) {
    Map<LocalDate, Double> begins = new HashMap<>();
    rain.mmByDay().keySet().forEach(date -> begins.put(date, 0.0));
    rain.spells().stream()
        .filter(spell -> spell.mm() >= Rain.WASHES_FROM_MM)
        .forEach(spell -> begins.put(spell.days().first(), 1.0));
    return begins;
  }

  private static double[] byMonth(
      Map<LocalDate, Double> values, double priorDays, int neighbourMonths) {
    double overall = values.values().stream().mapToDouble(value -> value).average().orElse(0);
    double[] sums = new double[12];
    double[] counts = new double[12];
    values.forEach(
        (date, value) -> {
          for (int away = -neighbourMonths; away <= neighbourMonths; away++) {
            int month = date.getMonth().plus(away).getValue() - 1;
            double weight = 1 - Math.abs(away) / (neighbourMonths + 1.0);
            sums[month] += weight * value;
            counts[month] += weight;
          }
        });
    Arrays.setAll(sums, month -> (sums[month] + priorDays * overall) / (counts[month] + priorDays));
    return sums;
  }
}

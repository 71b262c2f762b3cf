package org.sunkeeper.analytics.cleaning;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeMap;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.analytics.plant.Location;

/** The benchmark's sawtooth: 0.15 to 0.4 % a day, washed off overnight every 14 to 45 days. */
public record InjectedDirt(Location location, NavigableMap<LocalDate, Double> rateFrom) {

  public static InjectedDirt drawn(Location location, LocalDate first, LocalDate last, long seed) {
    Random random = new Random(seed);
    NavigableMap<LocalDate, Double> rates = new TreeMap<>();
    for (LocalDate date = first;
        !date.isAfter(last);
        date = date.plusDays(random.nextInt(14, 46))) {
      rates.put(date, random.nextDouble(0.0015, 0.004));
    }
    return new InjectedDirt(location, rates);
  }

  public static InjectedDirt steady(
      Location location, LocalDate first, LocalDate last, double rate, int interval) {
    NavigableMap<LocalDate, Double> rates = new TreeMap<>();
    first.datesUntil(last, Period.ofDays(interval)).forEach(date -> rates.put(date, rate));
    return new InjectedDirt(location, rates);
  }

  public double ratio(LocalDate date) {
    Map.Entry<LocalDate, Double> spell = rateFrom.floorEntry(date);
    return spell == null ? 1 : 1 - spell.getValue() * ChronoUnit.DAYS.between(spell.getKey(), date);
  }

  public PvSamples on(PvSamples clean) {
    return Simulated.scaled(clean, timeMs -> ratio(location.dateOf(timeMs)));
  }

  public NavigableSet<LocalDate> washes() {
    return rateFrom.tailMap(rateFrom.firstKey(), false).navigableKeySet();
  }

  /** A call counts within one day of a wash, and once. Calls before the sawtooth are not scored. */
  public double f1(List<LocalDate> calls) {
    List<LocalDate> scored = calls.stream().filter(rateFrom.firstKey()::isBefore).toList();
    long found =
        washes().stream()
            .filter(
                wash ->
                    scored.stream()
                        .anyMatch(call -> Math.abs(ChronoUnit.DAYS.between(wash, call)) <= 1))
            .count();
    return 2.0 * found / (washes().size() + scored.size());
  }

  /** How far some ratios lie from the injected ones, on the days of the sawtooth. */
  public double meanError(Map<LocalDate, Double> ratios) {
    return ratios.entrySet().stream()
        .filter(day -> !day.getKey().isBefore(rateFrom.firstKey()))
        .mapToDouble(day -> Math.abs(day.getValue() - ratio(day.getKey())))
        .average()
        .orElseThrow();
  }
}

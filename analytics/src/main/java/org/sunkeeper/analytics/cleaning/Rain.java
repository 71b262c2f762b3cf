package org.sunkeeper.analytics.cleaning;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;

/** The rain of each day that a gauge has reported on, in mm. */
public record Rain(NavigableMap<LocalDate, Double> mmByDay) {
  public static final Rain UNKNOWN = new Rain(Collections.emptyNavigableMap());

  /** Less than this is dew or drizzle, which rather binds dust than moves it. */
  private static final double RAINY_FROM_MM = 1;

  /** The usual threshold of soiling models for a rain that washes modules. */
  static final double WASHES_FROM_MM = 5;

  private static final long DAILY_STEP_MS = Duration.ofHours(22).toMillis();

  /** A counter that falls below this share of its last value has been reset. */
  private static final double RESET_BELOW_SHARE = 0.9;

  /**
   * Adds up readings of the rain since the reading before. One at midnight ends the day before,
   * unless the gauge reports once a day, when its stamp is just the date.
   */
  public static Rain of(Series amountsMm, Location location) {
    Series usable = amountsMm.usable();
    long[] timesMs = usable.timesMs();
    NavigableMap<LocalDate, Double> days = new TreeMap<>();
    for (int i = 0; i < timesMs.length; i++) {
      boolean daily =
          (i == 0 || timesMs[i] - timesMs[i - 1] >= DAILY_STEP_MS)
              && (i + 1 == timesMs.length || timesMs[i + 1] - timesMs[i] >= DAILY_STEP_MS);
      days.merge(location.dateOf(timesMs[i] - (daily ? 0 : 1)), usable.values()[i], Double::sum);
    }
    // The same rain must give the same sum, in however many parts it came.
    days.replaceAll((day, mm) -> Math.round(mm * 1000) / 1000.0);
    return new Rain(days);
  }

  /** The amounts of a counter that adds up until it is reset. A lone dip is a false reading. */
  public static Series amountsOf(Series counterMm) {
    Series usable = counterMm.usable();
    double[] counts = usable.values();
    double[] amounts = new double[counts.length];
    double last = counts.length == 0 ? 0 : counts[0];
    for (int i = 1; i < counts.length; i++) {
      if (counts[i] >= last) {
        amounts[i] = counts[i] - last;
        last = counts[i];
      } else if (counts[i] < RESET_BELOW_SHARE * last
          && i + 1 < counts.length
          && counts[i + 1] < last) {
        amounts[i] = counts[i];
        last = counts[i];
      }
    }
    return new Series(usable.timesMs(), amounts);
  }

  public boolean isRainy(LocalDate date) {
    return mmByDay.getOrDefault(date, 0.0) >= RAINY_FROM_MM;
  }

  /** Whether the gauge reported on each of some days. */
  boolean covers(Days days) {
    return mmByDay.subMap(days.first(), true, days.last(), true).size() == days.count();
  }

  /** Rainy days in a row. */
  public record Spell(Days days, double mm) {}

  public List<Spell> spells() {
    List<Spell> spells = new ArrayList<>();
    for (Map.Entry<LocalDate, Double> day : mmByDay.entrySet()) {
      LocalDate date = day.getKey();
      if (isRainy(date) && isRainy(date.minusDays(1))) {
        Spell sofar = spells.remove(spells.size() - 1);
        spells.add(new Spell(new Days(sofar.days.first(), date), sofar.mm + day.getValue()));
      } else if (isRainy(date)) {
        spells.add(new Spell(new Days(date, date), day.getValue()));
      }
    }
    return spells;
  }
}

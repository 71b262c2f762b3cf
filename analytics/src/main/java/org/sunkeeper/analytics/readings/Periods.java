package org.sunkeeper.analytics.readings;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import org.sunkeeper.analytics.Internal;

/** Finds the interval that each stamp stands for. A total of a day or more lies in the calendar. */
@Internal
public final class Periods {
  private static final long HOUR_MS = Duration.ofHours(1).toMillis();
  private static final long DAY_MS = 24 * HOUR_MS;

  /** With the day of a change of the clocks, and a logger that writes when it falls asleep. */
  private static final long DAILY_FROM_MS = 20 * HOUR_MS;

  /** Steps on either side that show the rhythm, so that one stamp amid gaps does not decide. */
  private static final int STEPS_SEEN = 2;

  private Periods() {}

  /** Each value with its interval. A stamp begins it, unless it is said to end it. */
  public static Amounts of(Series amounts, Stamping stamping, ZoneId zone) {
    long[] timesMs = amounts.timesMs();
    long[] startsMs = new long[timesMs.length];
    long[] endsMs = new long[timesMs.length];
    for (int i = 0; i < timesMs.length; i++) {
      long stepMs = rhythmMs(timesMs, i);
      if (stepMs >= DAILY_FROM_MS) {
        Days days = calendar(timesMs[i], stepMs, stamping, zone);
        startsMs[i] = days.first().atStartOfDay(zone).toInstant().toEpochMilli();
        endsMs[i] = days.last().plusDays(1).atStartOfDay(zone).toInstant().toEpochMilli();
      } else {
        long lengthMs = Stamping.intervalMs(timesMs, i);
        lengthMs = lengthMs > 3 * HOUR_MS ? stepMs : lengthMs;
        startsMs[i] = stamping == Stamping.END ? timesMs[i] - lengthMs : timesMs[i];
        endsMs[i] = startsMs[i] + lengthMs;
      }
    }
    return new Amounts(startsMs, endsMs, amounts.values());
  }

  /**
   * When each count was reached. One that is stamped by the start of its day or month, as a date
   * alone is, is that at its end.
   *
   * @param datesAlone whether the sensor's files give dates without a time
   */
  public static Series ofCounts(Series counts, Stamping stamping, boolean datesAlone, ZoneId zone) {
    if (stamping == Stamping.END || (stamping == Stamping.INSTANT && !datesAlone)) {
      return counts;
    }
    long[] timesMs = counts.timesMs().clone();
    for (int i = timesMs.length - 1; i >= 0; i--) {
      long stepMs = rhythmMs(counts.timesMs(), i);
      if (stepMs >= DAILY_FROM_MS
          && Instant.ofEpochMilli(timesMs[i]).atZone(zone).toLocalTime().getHour() == 0) {
        Days days =
            calendar(
                timesMs[i], stamping == Stamping.START ? stepMs : DAY_MS, Stamping.START, zone);
        long endMs = days.last().plusDays(1).atStartOfDay(zone).toInstant().toEpochMilli();
        timesMs[i] = i + 1 < timesMs.length ? Math.min(endMs, timesMs[i + 1] - 1) : endMs;
      }
    }
    return new Series(timesMs, counts.values());
  }

  /** The shortest step near a stamp. Where the rhythm changes, it is that of its own side. */
  private static long rhythmMs(long[] timesMs, int i) {
    long before = shortestStepMs(timesMs, i - STEPS_SEEN, i);
    long after = shortestStepMs(timesMs, i, i + STEPS_SEEN);
    if (i >= STEPS_SEEN
        && before >= DAILY_FROM_MS
        && (i + 1 == timesMs.length || timesMs[i + 1] - timesMs[i] >= DAILY_FROM_MS)) {
      return after >= DAILY_FROM_MS ? Math.min(before, after) : before;
    }
    return timesMs.length == 1 ? DAY_MS : Math.min(before, after);
  }

  private static long shortestStepMs(long[] timesMs, int from, int to) {
    long shortest = Long.MAX_VALUE;
    for (int i = Math.max(0, from); i < Math.min(to, timesMs.length - 1); i++) {
      shortest = Math.min(shortest, timesMs[i + 1] - timesMs[i]);
    }
    return shortest;
  }

  private static Days calendar(long timeMs, long stepMs, Stamping stamping, ZoneId zone) {
    LocalDate date =
        LocalDate.ofInstant(
            Instant.ofEpochMilli(stamping == Stamping.END ? timeMs - 1 : timeMs), zone);
    long days = Math.round((double) stepMs / DAY_MS);
    if (days >= 365 && (date.getDayOfYear() == 1 || date.getDayOfYear() == date.lengthOfYear())) {
      return new Days(
          date.with(TemporalAdjusters.firstDayOfYear()),
          date.with(TemporalAdjusters.lastDayOfYear()));
    }
    if (days >= 28 && (date.getDayOfMonth() == 1 || date.getDayOfMonth() == date.lengthOfMonth())) {
      return new Days(date.withDayOfMonth(1), YearMonth.from(date).atEndOfMonth());
    }
    // Weekly totals, and bills of a month from any day. Other steps are gaps between days.
    long more = days == 7 || (days >= 28 && days <= 31) ? days - 1 : 0;
    return stamping == Stamping.END
        ? new Days(date.minusDays(more), date)
        : new Days(date, date.plusDays(more));
  }
}

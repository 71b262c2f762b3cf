package org.sunkeeper.analytics.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * How much later than the sun's a logger's days come. A clock jumps by whole hours, so this is one
 * fraction of an hour for all days, and a count of hours for each.
 */
@Internal
public final class Lateness {
  /** Each day goes by the median of so many on either side. */
  private static final int NEIGHBOURS = 5;

  private final long[] middlesMs;
  private final double[] measuredHours;
  private final double[] hours;
  private final double fraction;

  /** Days on end with the same error, and its median. */
  public record Spell(long fromMs, long toMs, int days, double hours) {}

  /** From the middle of each day, in order, and the hours by which it was late. */
  Lateness(long[] middlesMs, double[] measuredHours) {
    this.middlesMs = middlesMs;
    this.measuredHours = measuredHours;
    double[] steady = new double[measuredHours.length];
    Arrays.setAll(
        steady,
        day -> {
          int from = Math.max(0, Math.min(day - NEIGHBOURS, steady.length - 2 * NEIGHBOURS - 1));
          int to = Math.min(steady.length, from + 2 * NEIGHBOURS + 1);
          return Quantiles.median(Arrays.copyOfRange(measuredHours, from, to));
        });
    fraction =
        Math.atan2(
                Arrays.stream(steady).map(late -> Math.sin(2 * Math.PI * late)).sum(),
                Arrays.stream(steady).map(late -> Math.cos(2 * Math.PI * late)).sum())
            / (2 * Math.PI);
    hours = Arrays.stream(steady).map(late -> fraction + Math.rint(late - fraction)).toArray();
  }

  boolean isKnown() {
    return hours.length > 0;
  }

  /** What all days share beyond whole hours, from −0.5 to 0.5. */
  double fraction() {
    return fraction;
  }

  /** That of the nearest day, and 0 if no day shows its dawn and dusk. */
  double hoursAt(long timeMs) {
    if (hours.length == 0) {
      return 0;
    }
    int found = Arrays.binarySearch(middlesMs, timeMs);
    int next = Math.min(hours.length - 1, found >= 0 ? found : -found - 1);
    return next > 0 && timeMs - middlesMs[next - 1] < middlesMs[next] - timeMs
        ? hours[next - 1]
        : hours[next];
  }

  /** In order. */
  public List<Spell> spells() {
    List<Spell> spells = new ArrayList<>();
    int from = 0;
    for (int day = 1; day <= hours.length; day++) {
      if (day == hours.length || hours[day] != hours[from]) {
        spells.add(
            new Spell(
                middlesMs[from],
                middlesMs[day - 1],
                day - from,
                Quantiles.median(Arrays.copyOfRange(measuredHours, from, day))));
        from = day;
      }
    }
    return spells;
  }
}

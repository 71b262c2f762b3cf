package org.sunkeeper.persistence.readings;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Merge;
import org.sunkeeper.analytics.readings.Series;

/**
 * What a file or a post did at each time that it sent for one sensor. A time is in one of the two.
 *
 * @param earlier where it wrote: what was there before, or NaN for nothing
 * @param repeated where it did not: NaN for a duplicate, or the value that it sent in conflict
 */
public record Change(Series earlier, Series repeated) {

  /** Collects a change from merges that follow each other in time. */
  static final class Builder {
    private final Arrivals earlier = new Arrivals();
    private final Arrivals repeated = new Arrivals();

    void wrote(long timeMs, double before) {
      earlier.add(timeMs, before, 0);
    }

    void repeated(long timeMs, double sent, double kept) {
      repeated.add(timeMs, sent == kept ? Double.NaN : sent, 0);
    }

    /** The offered values are in time order. */
    Builder add(Series before, Arrivals offered, Merge merge) {
      int next = 0;
      while (next < offered.size()) {
        long timeMs = offered.timeMs(next);
        double kept = valueAt(before, timeMs);
        double sent = offered.value(next);
        for (; next < offered.size() && offered.timeMs(next) == timeMs; next++) {
          sent = offered.value(next) == kept ? kept : sent;
        }
        if (Double.isNaN(kept) || valueAt(merge.merged(), timeMs) != kept) {
          wrote(timeMs, kept);
        } else {
          repeated(timeMs, sent, kept);
        }
      }
      return this;
    }

    Change build() {
      return new Change(earlier.toSeries(), repeated.toSeries());
    }
  }

  /** NaN where the series has no such time. */
  static double valueAt(Series series, long timeMs) {
    int at = Arrays.binarySearch(series.timesMs(), timeMs);
    return at < 0 ? Double.NaN : series.values()[at];
  }

  public boolean isEmpty() {
    return earlier.size() == 0 && repeated.size() == 0;
  }

  /** Whether it met any reading that was stored already. */
  public boolean metStored() {
    return repeated.size() > 0 || earlier.usable().size() > 0;
  }

  public int stored() {
    return earlier.size();
  }

  public int duplicates() {
    return repeated.size() - conflicts();
  }

  public int conflicts() {
    return repeated.usable().size();
  }

  public LongSummaryStatistics timesMs() {
    return LongStream.concat(Arrays.stream(earlier.timesMs()), Arrays.stream(repeated.timesMs()))
        .summaryStatistics();
  }

  /** For readings that have been deleted or moved. */
  public Change edited(UnaryOperator<Series> edit) {
    return new Change(edit.apply(earlier), edit.apply(repeated));
  }
}

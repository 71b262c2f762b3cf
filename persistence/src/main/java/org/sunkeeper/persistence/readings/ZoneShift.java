package org.sunkeeper.persistence.readings;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Series;

/** Moves times from one zone to another, so that each keeps what the clock on the wall showed. */
public record ZoneShift(ZoneId from, ZoneId to) {
  /** No two offsets are further apart. */
  static final Duration FARTHEST = Duration.ofHours(36);

  /** A reading has no place in the new zone, so that shifting would lose it. */
  public static final class NoPlace extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final LocalDateTime time;
    private final boolean skipped;

    NoPlace(LocalDateTime time, boolean skipped) {
      super(time.toString());
      this.time = time;
      this.skipped = skipped;
    }

    public LocalDateTime time() {
      return time;
    }

    /** Whether the new zone's clocks skip that time. If not, two readings would share it. */
    public boolean skipped() {
      return skipped;
    }
  }

  /** Whether it moves this time at all. */
  public boolean moves(Instant time) {
    return !from.getRules().getOffset(time).equals(to.getRules().getOffset(time));
  }

  /** The start or end of a span. One that the clocks skip comes to lie where they jump. */
  public Instant bound(Instant time) {
    ZonedDateTime old = time.atZone(from);
    LocalDateTime wall = old.toLocalDateTime();
    ZoneOffsetTransition change = to.getRules().getTransition(wall);
    if (change == null) {
      return wall.atZone(to).toInstant();
    }
    if (change.isGap()) {
      return change.getInstant();
    }
    boolean secondTime = !old.equals(old.withEarlierOffsetAtOverlap());
    return wall.toInstant(secondTime ? change.getOffsetAfter() : change.getOffsetBefore());
  }

  /** All of the readings at their new times, or {@link NoPlace}. */
  public Series apply(Series readings) {
    return apply(readings, Series.EMPTY);
  }

  /** The same, joined to some that have been moved already. */
  Series apply(Series readings, Series moved) {
    Arrivals all = new Arrivals();
    for (int i = 0; i < moved.size(); i++) {
      all.add(moved.timesMs()[i], moved.values()[i], 0);
    }
    for (int i = 0; i < readings.size(); i++) {
      Instant time = Instant.ofEpochMilli(readings.timesMs()[i]);
      LocalDateTime wall = LocalDateTime.ofInstant(time, from);
      // A date alone is the start of its day, also where the clocks skip midnight.
      if (to.getRules().getValidOffsets(wall).isEmpty()
          && !wall.toLocalTime().equals(LocalTime.MIDNIGHT)) {
        throw new NoPlace(wall, true);
      }
      all.add(bound(time).toEpochMilli(), readings.values()[i], 0);
    }
    Series series = all.toSeries();
    for (int i = 1; i < series.size(); i++) {
      if (series.timesMs()[i] == series.timesMs()[i - 1]) {
        throw new NoPlace(
            LocalDateTime.ofInstant(Instant.ofEpochMilli(series.timesMs()[i]), to), false);
      }
    }
    return series;
  }
}

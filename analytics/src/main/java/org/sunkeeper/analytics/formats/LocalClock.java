package org.sunkeeper.analytics.formats;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;

/** Turns a file's local times into instants, row by row, through the changes of summer time. */
@Internal
public final class LocalClock {
  private final ZoneId zone;
  private final boolean newestFirst;
  private boolean marksSummer;
  private @Nullable Instant previous;
  private Duration previousStep = Duration.ZERO;

  public LocalClock(ZoneId zone, boolean newestFirst, boolean marksSummer) {
    this.marksSummer = marksSummer;
    this.zone = zone;
    this.newestFirst = newestFirst;
  }

  /**
   * Empty for a time that the clocks skipped. An hour that comes twice is taken by its mark where
   * the file marks summer time, and else in file order.
   */
  public Optional<Instant> next(LocalDateTime local, Stamp written) {
    marksSummer |= written.summer();
    if (written.dateAlone()) {
      return Optional.of(local.toLocalDate().atStartOfDay(zone).toInstant());
    }
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    if (offsets.isEmpty()) {
      return Optional.empty();
    }
    if (marksSummer) {
      return Optional.of(local.toInstant(offsets.get(written.summer() ? 0 : offsets.size() - 1)));
    }
    Instant first = local.toInstant(offsets.get(newestFirst ? offsets.size() - 1 : 0));
    Instant second = local.toInstant(offsets.get(newestFirst ? 0 : offsets.size() - 1));
    Instant time = hasPassed(first, second) ? second : first;
    if (previous != null && !time.equals(previous)) {
      previousStep = Duration.between(previous, time).abs();
    }
    previous = time;
    return Optional.of(time);
  }

  private boolean hasPassed(Instant first, Instant second) {
    if (previous == null || first.equals(second)) {
      return false;
    }
    Duration overlap = Duration.between(first, second).abs();
    Duration past =
        newestFirst ? Duration.between(previous, first) : Duration.between(first, previous);
    if (past.isZero()) {
      // The same time again is the next hour for an hourly logger, and a repeated row for others.
      return previousStep.isZero() || previousStep.compareTo(overlap) >= 0;
    }
    return !past.isNegative() && past.compareTo(overlap) <= 0;
  }
}

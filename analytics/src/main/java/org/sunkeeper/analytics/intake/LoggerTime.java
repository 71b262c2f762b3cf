package org.sunkeeper.analytics.intake;

import java.time.Instant;
import java.time.ZoneOffset;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.readings.Days;

/** A logger whose clock was never set counts from 1970, or from some other time that is far off. */
@Internal
public final class LoggerTime {
  private static final Instant FIRST = Days.ALL.first().atStartOfDay().toInstant(ZoneOffset.UTC);
  private static final Instant END =
      Days.ALL.last().plusDays(1).atStartOfDay().toInstant(ZoneOffset.UTC);

  private LoggerTime() {}

  /** Whether a working clock can have given this time. */
  public static boolean isPlausible(Instant time) {
    return !time.isBefore(FIRST) && time.isBefore(END);
  }
}

package org.sunkeeper.analytics.faults;

import java.time.Duration;

/**
 * A stretch of judged samples in one class. The end is exclusive.
 *
 * @param judgedMs the time that its samples stand for, which leaves out nights and gaps
 */
public record Run(
    long startMs, long endMs, FaultClass faultClass, long judgedMs, int samples, double lostKwh) {

  /**
   * Shorter than an hour, so that an hour's loss counts even when its ends fall between samples.
   */
  private static final long LASTING_MS = Duration.ofMinutes(45).toMillis();

  public boolean isLasting() {
    return samples > 1 && judgedMs >= LASTING_MS;
  }

  Run followedBy(Run next, FaultClass joinedClass) {
    return new Run(
        startMs,
        next.endMs,
        joinedClass,
        judgedMs + next.judgedMs,
        samples + next.samples,
        lostKwh + next.lostKwh);
  }

  Run as(FaultClass other) {
    return new Run(startMs, endMs, other, judgedMs, samples, lostKwh);
  }

  Run losing(double otherKwh) {
    return new Run(startMs, endMs, faultClass, judgedMs, samples, otherKwh);
  }
}

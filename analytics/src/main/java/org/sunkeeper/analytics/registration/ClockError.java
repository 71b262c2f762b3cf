package org.sunkeeper.analytics.registration;

import java.time.Duration;
import java.time.ZoneId;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Lateness;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.SunCheck;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Stamping;

/**
 * The newest span in which an array's days did not come with the sun's.
 *
 * @param hoursLate negative if they came early
 * @param zone in which the same times on the clock would be right on all days, if there is one
 */
@Internal
public record ClockError(Days days, double hoursLate, Optional<ZoneId> zone) {
  private static final double WRONG_FROM_HOURS = 0.75;
  private static final int LEAST_DAYS = 14;
  private static final double HOURLY_FROM_MS = Duration.ofMinutes(50).toMillis();
  private static final double HOURLY_TO_MS = Duration.ofMinutes(70).toMillis();
  private static final double WITHIN_HOURS = 0.17;

  static Optional<ClockError> of(SunCheck sun, Location location, List<ZoneId> likely) {
    return sun.lateness().spells().stream()
        .filter(spell -> spell.days() >= LEAST_DAYS && Math.abs(spell.hours()) >= WRONG_FROM_HOURS)
        .reduce((older, newer) -> newer)
        .map(
            spell ->
                new ClockError(
                    new Days(location.dateOf(spell.fromMs()), location.dateOf(spell.toMs())),
                    spell.hours(),
                    sun.betterZone(likely)));
  }

  /**
   * What the stamps of hourly power stand for, if it is half an hour off while the light is on
   * time. Without that witness, a site's longitude may as well be wrong.
   */
  static Optional<Stamping> stamping(Series powerW, SunCheck power, SunCheck light) {
    long[] timesMs = powerW.timesMs();
    double stepMs =
        Quantiles.median(
            IntStream.range(1, timesMs.length)
                .mapToDouble(i -> timesMs[i] - timesMs[i - 1])
                .toArray());
    double lightHours = steadyHours(light);
    double laterHours = steadyHours(power) - lightHours;
    return stepMs > HOURLY_FROM_MS
            && stepMs < HOURLY_TO_MS
            && Math.abs(lightHours) < WITHIN_HOURS
            && Math.abs(Math.abs(laterHours) - 0.5) < WITHIN_HOURS
        ? Optional.of(laterHours > 0 ? Stamping.END : Stamping.START)
        : Optional.empty();
  }

  /** NaN unless one lateness holds for all days, and they are enough. */
  private static double steadyHours(SunCheck sun) {
    List<Lateness.Spell> spells =
        sun.lateness().spells().stream().filter(spell -> spell.days() >= LEAST_DAYS).toList();
    DoubleSummaryStatistics hours =
        spells.stream().mapToDouble(Lateness.Spell::hours).summaryStatistics();
    return hours.getMax() - hours.getMin() < 2 * WITHIN_HOURS
            && spells.stream().mapToInt(Lateness.Spell::days).sum() >= 3 * LEAST_DAYS
        ? hours.getAverage()
        : Double.NaN;
  }
}

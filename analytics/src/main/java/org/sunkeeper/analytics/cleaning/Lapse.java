package org.sunkeeper.analytics.cleaning;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Location;

/** A regular cleaner who has stopped coming. */
public record Lapse(LocalDate lastCame, long usualDays) {
  private static final int FEWEST_VISITS = 4;
  private static final int VISITS_LOOKED_AT = 9;
  private static final int LEAST_GRACE_DAYS = 5;

  /**
   * Found when twice the usual wait has passed since the last cleaning of any cause, counting only
   * days on which one would have shown.
   */
  public static Optional<Lapse> of(
      List<Cleaning> cleanings, NavigableSet<LocalDate> observed, Location location) {
    List<LocalDate> visits =
        cleanings.stream()
            .filter(one -> one.cause() != Cleaning.Cause.RAIN)
            .map(one -> location.dateOf(one.timeMs()))
            .distinct()
            .toList();
    if (visits.size() < FEWEST_VISITS) {
      return Optional.empty();
    }
    double[] waits =
        IntStream.range(Math.max(1, visits.size() - VISITS_LOOKED_AT), visits.size())
            .mapToDouble(i -> ChronoUnit.DAYS.between(visits.get(i - 1), visits.get(i)))
            .toArray();
    double usual = Quantiles.median(waits);
    // A missed visit doubles one wait, but the typical distance from the usual wait stays small.
    boolean regular =
        Quantiles.median(Arrays.stream(waits).map(wait -> Math.abs(wait - usual)).toArray())
            <= 0.3 * usual;
    LocalDate lastCleaned = location.dateOf(cleanings.get(cleanings.size() - 1).timeMs());
    int waited = observed.tailSet(lastCleaned, false).size();
    return regular && waited > usual + Math.max(usual, LEAST_GRACE_DAYS)
        ? Optional.of(new Lapse(visits.get(visits.size() - 1), Math.round(usual)))
        : Optional.empty();
  }
}

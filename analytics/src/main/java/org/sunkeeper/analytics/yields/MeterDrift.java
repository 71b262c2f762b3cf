package org.sunkeeper.analytics.yields;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * A revenue meter that has parted from the inverters.
 *
 * @param share what it counts of their energy now
 * @param usualShare what it used to count, or NaN if it has always counted more than they give
 * @param missingKwh what it has counted less since, which is negative if it counts more
 */
@Internal
public record MeterDrift(LocalDate since, double share, double usualShare, double missingKwh) {
  /** Under this share of a good day's energy, a transformer's own consumption shows. */
  private static final double TELLING_FROM = 0.3;

  private static final int NEWEST_DAYS = 5;
  private static final int FEWEST_USUAL_DAYS = 7;
  private static final int USUAL_DAYS = 30;
  private static final double LEAST_DRIFT = 0.02;
  private static final double DRIFT_IN_SCATTER = 4;

  /** Inverters measure to about this much, and nothing behind them adds energy. */
  private static final double MOST_SHARE = 1.05;

  /** From a site's days, oldest first. The last is left out, since it may not be over. */
  public static Optional<MeterDrift> in(List<SiteDay> all) {
    double goodKwh = Quantiles.of(all.stream().mapToDouble(SiteDay::invertersKwh).toArray(), 0.9);
    List<SiteDay> days =
        all.stream()
            .limit(Math.max(0, all.size() - 1))
            .filter(
                day ->
                    day.whole() && day.isMetered() && day.invertersKwh() > TELLING_FROM * goodKwh)
            .toList();
    if (days.size() < NEWEST_DAYS) {
      return Optional.empty();
    }
    double[] shares =
        days.stream().mapToDouble(day -> day.meteredKwh() / day.invertersKwh()).toArray();
    int before = shares.length - NEWEST_DAYS;
    double now = Quantiles.median(Arrays.copyOfRange(shares, before, shares.length));
    double usual =
        Quantiles.median(
            Arrays.copyOf(shares, Math.min(USUAL_DAYS, Math.max(FEWEST_USUAL_DAYS, before / 2))));
    // A site that consumes some of its own power scatters widely from day to day.
    double scatter =
        Quantiles.median(
            IntStream.range(1, shares.length)
                .mapToDouble(day -> Math.abs(shares[day] - shares[day - 1]))
                .toArray());
    double least = Math.max(LEAST_DRIFT, DRIFT_IN_SCATTER * scatter);
    if (before < FEWEST_USUAL_DAYS || Math.abs(now - usual) < least) {
      return now > MOST_SHARE
          ? Optional.of(new MeterDrift(days.get(0).date(), now, Double.NaN, 0))
          : Optional.empty();
    }
    int from = shares.length - NEWEST_DAYS / 2 - 1;
    while (from > 0 && (shares[from - 1] - usual) * Math.signum(now - usual) > least / 2) {
      from--;
    }
    LocalDate since = days.get(from).date();
    return Optional.of(
        new MeterDrift(
            since,
            now,
            usual,
            all.stream()
                .filter(day -> !day.date().isBefore(since) && day.whole() && day.isMetered())
                .mapToDouble(day -> usual * day.invertersKwh() - day.meteredKwh())
                .sum()));
  }
}

package org.sunkeeper.analytics.heater;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * Where a heater's coefficient stands, in W/(m³·K).
 *
 * @param now the median of its newest usable nights
 * @param usual the lowest level that it has held, or NaN before it has held one
 * @param risenSince the first night of a lasting rise, if there is one
 * @param nights how many usable ones it has
 * @param differenceK how far the tank stands above the air, over its newest year
 */
public record LossTrend(
    double now,
    double error,
    double usual,
    @Nullable LocalDate risenSince,
    LocalDate newest,
    int nights,
    double differenceK) {
  /** A level is the median of up to so many nights. */
  private static final int LEVEL_NIGHTS = 15;

  private static final int FEWEST_LEVEL_NIGHTS = 4;
  private static final int NEWEST_NIGHTS = 5;

  /** Wind and the season move a healthy heater by up to half of this. */
  private static final double RAISED_FROM = 1.27;

  private static final int RAISED_NIGHTS = 3;
  private static final double FAR_RAISED_FROM = 1.45;
  private static final double BACK_BELOW = 1.18;
  private static final double WELL_ABOVE_ESTIMATE = 1.25;
  private static final int YEAR_DAYS = 365;

  /** The days are oldest first. Empty without a usable night. */
  public static Optional<LossTrend> of(List<HeaterDay> days) {
    List<HeaterDay> usable =
        days.stream().filter(day -> day.night() != null && day.night().usable()).toList();
    if (usable.isEmpty()) {
      return Optional.empty();
    }
    double[] values =
        usable.stream().mapToDouble(day -> Objects.requireNonNull(day.night()).value()).toArray();
    double usual = Double.NaN;
    int risenAt = -1;
    int repairedAt = -1;
    for (int end = 1; end <= values.length; end++) {
      int raised = run(values, end, RAISED_FROM * usual);
      if (risenAt < 0
          && (raised >= RAISED_NIGHTS || run(values, end, FAR_RAISED_FROM * usual) >= 2)) {
        risenAt = end - raised;
      } else if (risenAt >= 0 && Math.max(values[end - 1], values[end - 2]) < BACK_BELOW * usual) {
        risenAt = -1;
        repairedAt = end - 2;
      }
      if (risenAt < 0 && raised == 0 && end >= FEWEST_LEVEL_NIGHTS) {
        double level =
            Quantiles.median(Arrays.copyOfRange(values, Math.max(0, end - LEVEL_NIGHTS), end));
        usual = end <= LEVEL_NIGHTS || level < usual ? level : usual;
      }
    }
    int from = Math.max(Math.max(0, values.length - NEWEST_NIGHTS), Math.max(risenAt, repairedAt));
    double[] newest = Arrays.copyOfRange(values, from, values.length);
    HeaterDay last = usable.get(usable.size() - 1);
    return Optional.of(
        new LossTrend(
            Quantiles.median(newest),
            Math.hypot(
                Objects.requireNonNull(last.night()).error(),
                Math.sqrt(StatUtils.variance(newest) / newest.length)),
            usual,
            risenAt < 0 ? null : usable.get(risenAt).date(),
            last.date(),
            values.length,
            days.stream()
                .filter(day -> day.date().isAfter(last.date().minusDays(YEAR_DAYS)))
                .mapToDouble(HeaterDay::differenceK)
                .filter(Double::isFinite)
                .average()
                .orElse(0)));
  }

  /** How many values in a row, up to an end, reach a threshold. */
  private static int run(double[] values, int end, double threshold) {
    return (int)
        IntStream.iterate(end - 1, i -> i >= 0 && values[i] >= threshold, i -> i - 1).count();
  }

  /** For a heater that was already failing when its readings began. */
  public boolean isWellAbove(Estimate estimate) {
    return nights >= RAISED_NIGHTS
        && now - 2 * error > WELL_ABOVE_ESTIMATE * estimate.lossCoefficient().high();
  }

  /**
   * Against its own usual level after a rise, and else against an estimate that it is well above.
   */
  public double excessKwhPerYear(Estimate estimate, double massKg) {
    double sound =
        risenSince != null
            ? usual
            : isWellAbove(estimate) ? estimate.lossCoefficient().value() : now;
    return Math.max(0, (now - sound) * massKg / 1000 * differenceK * 24 * YEAR_DAYS / 1000);
  }
}

package org.sunkeeper.analytics.cleaning;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;

/**
 * What dirt and cleaning cost one installation from a day on. It solves for the least expected cost
 * of each day and each amount of dirt, backwards from a distant day, so that a decision today
 * allows for the season's yield, the chance of rain and the cleanings that will follow.
 */
public final class Economics {
  public static final int PAYS_WITHIN_DAYS = 1826;

  /**
   * Once so long a time without rain is less likely than this, a forecast takes it that rain came.
   */
  private static final double UNLIKELY = 0.1;

  private static final int MOST_STATES = 400;

  private final Outlook outlook;
  private final LocalDate start;
  private final double cost;
  private final double lossNow;
  private final double[] revenue;
  private final double[] rainChance;

  /** The least cost from each day on, for an array that is clean that morning. */
  private final double[] fromClean;

  /** The least loss at which cleaning is the cheaper choice, on each day. */
  private final double[] cleanFromLoss;

  private final int horizonDays;
  private double fromHorizon;

  /** The horizon is the length of the plan that {@link #costOfWaiting} is asked about. */
  public Economics(
      Outlook outlook, double pricePerKwh, double cost, LocalDate start, int horizonDays) {
    this.outlook = outlook;
    this.start = start;
    this.cost = cost;
    this.horizonDays = horizonDays;
    lossNow = outlook.lossOn(start);
    double interval = Math.min(PAYS_WITHIN_DAYS, bestIntervalDays(outlook, pricePerKwh, cost));
    int days = horizonDays + 365 + (int) (3 * interval);
    revenue = new double[days];
    rainChance = new double[days];
    Arrays.setAll(revenue, day -> pricePerKwh * outlook.kwhOn(start.plusDays(day)));
    Arrays.setAll(rainChance, day -> outlook.rainChanceOn(start.plusDays(day)));
    fromClean = new double[days + 1];
    cleanFromLoss = new double[days];
    solve(
        Math.min(
            1,
            Math.max(lossNow + 0.01, outlook.ratePerDay() * 3 * (interval + 1))
                + outlook.ratePerDay() * horizonDays));
  }

  /** √(2C / (rR)), for a steady rate r, a day's revenue R and a cost C. Infinite without dirt. */
  public static double bestIntervalDays(Outlook outlook, double pricePerKwh, double cost) {
    double growth = outlook.ratePerDay() * outlook.meanKwh() * pricePerKwh;
    return growth > 0 ? Math.max(1, Math.sqrt(2 * cost / growth)) : Double.POSITIVE_INFINITY;
  }

  private void solve(double mostLoss) {
    double rate = outlook.ratePerDay();
    double width = Math.max(rate, mostLoss / MOST_STATES);
    double[] next = new double[(int) (mostLoss / width) + 2];
    double[] now = new double[next.length];
    for (int day = revenue.length - 1; day >= 0; day--) {
      double rain = rainChance[day];
      double cleaned = Double.POSITIVE_INFINITY;
      cleanFromLoss[day] = Double.POSITIVE_INFINITY;
      for (int state = 0; state < now.length; state++) {
        double left =
            state * width * revenue[day]
                + rain * next[0]
                + (1 - rain) * at(next, state + rate / width);
        if (state == 0) {
          cleaned = cost + left;
        } else if (cleaned < left) {
          cleanFromLoss[day] = Math.min(cleanFromLoss[day], state * width);
        }
        now[state] = Math.min(left, cleaned);
      }
      fromClean[day] = now[0];
      if (day == horizonDays) {
        fromHorizon = at(now, loss(day) / width);
      }
      double[] done = now;
      now = next;
      next = done;
    }
  }

  private static double at(double[] values, double position) {
    int below = Math.min(values.length - 2, (int) position);
    return values[below] + (values[below + 1] - values[below]) * Math.min(1, position - below);
  }

  private double loss(int day) {
    return Math.min(1, lossNow + outlook.ratePerDay() * day);
  }

  /** The best day for the next cleaning, if one pays within five years. */
  public Optional<LocalDate> nextDate() {
    double loss = lossNow;
    double stillDry = 1;
    for (int day = 0; day < Math.min(PAYS_WITHIN_DAYS, revenue.length); day++) {
      if (loss >= cleanFromLoss[day] - 1e-9) {
        return Optional.of(start.plusDays(day));
      }
      loss += outlook.ratePerDay();
      stillDry *= 1 - rainChance[day];
      if (stillDry < UNLIKELY) {
        loss = 0;
        stillDry = 1;
      }
    }
    return Optional.empty();
  }

  /**
   * The expected cost of lost revenue and cleanings if the first cleaning is on each day of the
   * horizon, and in the last entry if there is none within it. It counts from the least of them.
   */
  public double[] costOfWaiting() {
    double[] costs = new double[horizonDays + 1];
    double sofar = 0;
    double stillDry = 1;
    for (int day = 0; day < horizonDays; day++) {
      costs[day] = sofar + stillDry * (cost + fromClean[day]);
      sofar += stillDry * (loss(day) * revenue[day] + rainChance[day] * fromClean[day + 1]);
      stillDry *= 1 - rainChance[day];
    }
    costs[horizonDays] = sofar + stillDry * fromHorizon;
    double least = StatUtils.min(costs);
    return Arrays.stream(costs).map(one -> one - least).toArray();
  }
}

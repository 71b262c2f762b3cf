package org.sunkeeper.analytics.cleaning;

import java.time.LocalDate;
import java.util.Optional;

/** When to clean, as of the newest readings. */
public record Advice(double bestIntervalDays, LocalDate nextDate) {

  /** Empty where cleaning would not pay within five years. */
  public static Optional<Advice> of(Outlook outlook, double pricePerKwh, double cost) {
    double interval = Economics.bestIntervalDays(outlook, pricePerKwh, cost);
    return interval > Economics.PAYS_WITHIN_DAYS
        ? Optional.empty()
        : new Economics(outlook, pricePerKwh, cost, outlook.asOf().plusDays(1), 0)
            .nextDate()
            .map(date -> new Advice(interval, date));
  }

  /** What cleaning so many days after the best date is expected to add. */
  public double costOfDelay(Outlook outlook, double pricePerKwh, double cost, int days) {
    double[] costs = new Economics(outlook, pricePerKwh, cost, nextDate, days + 1).costOfWaiting();
    return Math.max(0, costs[days] - costs[0]);
  }
}

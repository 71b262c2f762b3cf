package org.sunkeeper.ejb.cleaning;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.cleaning.Advice;
import org.sunkeeper.analytics.cleaning.Lapse;
import org.sunkeeper.analytics.cleaning.Outlook;
import org.sunkeeper.analytics.cleaning.Outlooks;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.Surface;

/**
 * How dirty an installation is, what that costs, and what to do. Money is in the site's currency,
 * and a figure that is not known is null.
 *
 * @param today its newest day with a soiling ratio
 * @param lostSinceCleaning to dirt, since the last cleaning or the first reading
 * @param ordered the day of its next open work order
 */
public record Dirt(
    SiteHeading site,
    String key,
    String name,
    Surface surface,
    Standing standing,
    @Nullable SoilingDay today,
    int daysMeasured,
    @Nullable Outlook outlook,
    @Nullable Advice advice,
    @Nullable Double lostSinceCleaning,
    @Nullable Double lostInYear,
    @Nullable Seen lastCleaning,
    @Nullable Lapse lapse,
    @Nullable Ordered ordered) {

  /** Most urgent first. */
  public enum Standing {
    DUE,
    LATER,
    NEEDS_COST,
    DOES_NOT_PAY,
    COLLECTING,
    NO_RATIO
  }

  public record Ordered(long id, LocalDate date, OrderStatus status) {}

  public @Nullable Double lostPerDay() {
    return outlook == null ? null : outlook.lostKwhPerDay() * site.pricePerKwh();
  }

  public boolean needsAttention() {
    return standing == Standing.DUE || lapse != null;
  }

  public int daysNeeded() {
    return Outlooks.DAYS_NEEDED;
  }

  /** What cleaning so many days after the best date would add. */
  public @Nullable Double costOfDelay(int days) {
    return advice == null || outlook == null
        ? null
        : advice.costOfDelay(outlook, site.pricePerKwh(), surface.cost().orElseThrow(), days);
  }
}

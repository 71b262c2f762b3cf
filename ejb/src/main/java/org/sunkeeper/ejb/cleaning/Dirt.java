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
 * @param now today at its site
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
    @Nullable Ordered ordered,
    LocalDate now) {

  /** A best date this near counts as due. */
  static final int DUE_WITHIN_DAYS = 7;

  /** Older readings say too little of today's dirt to send a crew on. */
  public static final int KNOWN_FOR_DAYS = 14;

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

  /** As of its newest readings. */
  public boolean isDue() {
    return standing == Standing.DUE || lapse != null;
  }

  /** Its best day may also have come near since those. */
  public boolean needsAttention() {
    return isDue()
        || (advice != null
            && !isOutdated()
            && !advice.nextDate().isAfter(now.plusDays(DUE_WITHIN_DAYS)));
  }

  /** Whether its readings are too old to say how dirty it is today. */
  public boolean isOutdated() {
    return outlook != null && outlook.asOf().isBefore(now.minusDays(KNOWN_FOR_DAYS));
  }

  /** Its standing as pages name it, which is never green on old readings. */
  public String badge() {
    return lapse != null
        ? "lapse"
        : needsAttention()
            ? Standing.DUE.name()
            : isOutdated() && isInOrder() ? "outdated" : standing.name();
  }

  public String tone() {
    return needsAttention() ? "CHECK" : isInOrder() && !isOutdated() ? "OK" : "UNKNOWN";
  }

  private boolean isInOrder() {
    return standing == Standing.LATER || standing == Standing.DOES_NOT_PAY;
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

package org.sunkeeper.ejb.faults;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.sunkeeper.analytics.alarms.LossPattern;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.persistence.plant.Site;

/**
 * A recurring pattern as people see it: in the site's time, and with its price.
 *
 * @param first when its first occurrence began, and last its newest
 * @param days the span in which they were counted
 */
public record Recurrence(
    FaultClass faultClass,
    String words,
    int count,
    OffsetDateTime first,
    OffsetDateTime last,
    long days,
    double lostKwh,
    double lostMoney,
    double kwhPerYear,
    double moneyPerYear) {

  static Recurrence of(LossPattern pattern, Site site) {
    ZoneId zone = site.location().zone();
    return new Recurrence(
        pattern.last().faultClass(),
        pattern.words(),
        pattern.occurrences().size(),
        pattern.first().start().atZone(zone).toOffsetDateTime(),
        pattern.last().start().atZone(zone).toOffsetDateTime(),
        pattern.days(),
        pattern.lostKwh(),
        pattern.lostMoney(),
        pattern.kwhPerYear(),
        pattern.lostMoney() * LossPattern.YEAR_DAYS / pattern.days());
  }

  /** Whether its yearly figures come from less than a year. */
  public boolean scaledUp() {
    return days < LossPattern.YEAR_DAYS;
  }
}

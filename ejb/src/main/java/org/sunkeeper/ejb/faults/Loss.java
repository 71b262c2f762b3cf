package org.sunkeeper.ejb.faults;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.Symptom;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.ledger.Ledger;
import org.sunkeeper.analytics.ledger.Prices;
import org.sunkeeper.persistence.faults.FaultEpisode;

/** An episode as people see it: in the site's time, and with its price. */
public record Loss(
    OffsetDateTime start,
    OffsetDateTime end,
    FaultClass faultClass,
    double lostKwh,
    double lostMoney,
    boolean ongoing,
    Ledger ledger) {

  /** Null for a loss by design. */
  public @Nullable Urgency urgency() {
    return Symptom.urgencyOf(faultClass).orElse(null);
  }

  static Loss of(FaultEpisode episode, Prices prices) {
    ZoneId zone = prices.location().zone();
    Ledger ledger = new Ledger(episode.bookings(), prices);
    return new Loss(
        episode.start().atZone(zone).toOffsetDateTime(),
        episode.end().atZone(zone).toOffsetDateTime(),
        episode.faultClass(),
        episode.lostKwh(),
        ledger.total().money(),
        episode.ongoing(),
        ledger);
  }
}

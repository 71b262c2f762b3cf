package org.sunkeeper.ejb.faults;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.Symptom;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.ledger.Ledger;
import org.sunkeeper.analytics.ledger.Prices;
import org.sunkeeper.persistence.faults.FaultEpisode;
import org.sunkeeper.persistence.plant.Installation;

/** An episode as people see it: in the site's time, and with its price. */
public record Loss(
    OffsetDateTime start,
    OffsetDateTime end,
    FaultClass faultClass,
    double lostKwh,
    double lostMoney,
    boolean ongoing,
    Ledger ledger,
    Blame blame) {
  public List<String> strings() {
    return blame.strings();
  }

  /** Null for a loss by design. */
  public @Nullable Urgency urgency() {
    return Symptom.urgencyOf(faultClass).orElse(null);
  }

  static Loss of(Installation array, FaultEpisode episode, Prices prices) {
    ZoneId zone = prices.location().zone();
    Ledger ledger = new Ledger(episode.bookings(), prices);
    return new Loss(
        episode.start().atZone(zone).toOffsetDateTime(),
        episode.end().atZone(zone).toOffsetDateTime(),
        episode.faultClass(),
        episode.lostKwh(),
        ledger.total().money(),
        episode.ongoing(),
        ledger,
        Blame.of(array, episode));
  }
}

package org.sunkeeper.ejb.ledger;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.sunkeeper.analytics.ledger.Booking;
import org.sunkeeper.analytics.ledger.Ledger;
import org.sunkeeper.analytics.ledger.LossCause;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.ledger.PriceLists;
import org.sunkeeper.persistence.plant.Installation;

/**
 * Reads an installation's ledger from its stored findings, so that it can never lag behind them.
 */
@ApplicationScoped
public class Ledgers {
  @Inject Kinds kinds;
  @Inject Soilings soilings;
  @Inject PriceLists prices;

  public Ledger of(Installation installation, Days days, Set<LossCause> causes) {
    Location location = installation.site().location();
    TimeSpan span = TimeSpan.of(days, location.zone());
    Stream<Booking> dirt =
        !causes.contains(LossCause.SOILING)
            ? Stream.empty()
            : soilings.of(installation).days().stream()
                .filter(day -> days.contains(day.date()) && !Double.isNaN(day.cleanKwh()))
                .map(day -> Booking.ofDay(LossCause.SOILING, day.date(), location, day.lostKwh()));
    return new Ledger(
        Stream.concat(dirt, kinds.of(installation).bookings(installation, days, causes).stream())
            .filter(booking -> causes.contains(booking.cause()) && span.contains(booking.fromMs()))
            .toList(),
        prices.of(installation.site()));
  }

  public Ledger ofDirt(Installation installation, Days days) {
    return of(installation, days, Set.of(LossCause.SOILING));
  }

  public Ledger ofFaults(Installation installation, Days days) {
    return of(installation, days, LossCause.ofFaults());
  }

  public Ledger whole(Installation installation, Days days) {
    return of(installation, days, EnumSet.allOf(LossCause.class));
  }
}

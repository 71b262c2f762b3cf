package org.sunkeeper.ejb.cleaning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.cleaning.Advice;
import org.sunkeeper.analytics.cleaning.Outlook;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.ledger.Ledgers;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.persistence.cleaning.Soiling;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** Sums up stored findings for pages, routes, plans and reports. */
@ApplicationScoped
public class DirtSummaries {
  private static final Bundle TEXTS = Bundle.beside(DirtSummaries.class);

  private static final int YEAR_DAYS = 365;

  @Inject Kinds kinds;
  @Inject Soilings soilings;
  @Inject WorkOrders orders;
  @Inject Ledgers ledgers;
  @Inject Clock clock;

  /** The installations of some sites that crews clean. */
  public List<Installation> cleanable(Collection<Site> sites) {
    return sites.stream()
        .flatMap(site -> site.installations().stream())
        .filter(one -> kinds.of(one).surface(one).isPresent())
        .toList();
  }

  public Surface surface(Installation installation) {
    return kinds
        .of(installation)
        .surface(installation)
        .orElseThrow(() -> Refusal.because(Refusal.Reason.NOT_FOUND, TEXTS.text("surface.none")));
  }

  public Dirt of(Installation installation) {
    Site site = installation.site();
    Surface surface = surface(installation);
    Soiling soiling = soilings.of(installation);
    List<SoilingDay> days = soiling.days();
    Optional<Outlook> outlook = soiling.outlook();
    Optional<Advice> advice =
        surface.cost().isEmpty()
            ? Optional.empty()
            : outlook.flatMap(
                known -> Advice.of(known, site.presentPricePerKwh(), surface.cost().getAsDouble()));
    Optional<Seen> last =
        soiling.cleanings().stream().reduce((older, newer) -> newer).map(one -> Seen.of(one, site));
    SoilingDay today = days.isEmpty() ? null : days.get(days.size() - 1);
    return new Dirt(
        SiteHeading.of(site),
        installation.key(),
        installation.name(),
        surface,
        outlook
            .map(known -> standing(known, surface, advice))
            .orElse(today == null ? Dirt.Standing.NO_RATIO : Dirt.Standing.COLLECTING),
        today,
        (int) days.stream().filter(day -> !Double.isNaN(day.measured())).count(),
        outlook.orElse(null),
        advice.orElse(null),
        today == null
            ? null
            : lostFrom(last.map(Seen::date).orElse(Days.ALL.first()), installation),
        today == null ? null : lostFrom(today.date().minusDays(YEAR_DAYS - 1), installation),
        last.orElse(null),
        soiling.lapse().orElse(null),
        orders.of(installation).stream()
            .filter(order -> order.status().isOpen())
            .findFirst()
            .map(order -> new Dirt.Ordered(order.id(), order.day(), order.status()))
            .orElse(null),
        site.location().dateOf(clock.millis()));
  }

  private static Dirt.Standing standing(Outlook outlook, Surface surface, Optional<Advice> advice) {
    if (advice.isPresent()) {
      return advice.get().nextDate().isAfter(outlook.asOf().plusDays(Dirt.DUE_WITHIN_DAYS))
          ? Dirt.Standing.LATER
          : Dirt.Standing.DUE;
    }
    return surface.cost().isEmpty() && outlook.ratePerDay() > 0
        ? Dirt.Standing.NEEDS_COST
        : Dirt.Standing.DOES_NOT_PAY;
  }

  private double lostFrom(LocalDate first, Installation installation) {
    return ledgers.ofDirt(installation, new Days(first, Days.ALL.last())).total().money();
  }
}

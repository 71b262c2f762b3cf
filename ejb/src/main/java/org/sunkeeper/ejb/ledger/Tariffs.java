package org.sunkeeper.ejb.ledger;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.ledger.Ledger;
import org.sunkeeper.analytics.ledger.Tariff;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.input.UploadedTables;
import org.sunkeeper.ejb.intake.ImportOptionsReader;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.TermsChanged;
import org.sunkeeper.persistence.ledger.PriceLists;
import org.sunkeeper.persistence.ledger.SitePrices;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.schema.Locks;

/** A site's prices over time, and its ledger as the routes list it. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class Tariffs {
  private static final Bundle TEXTS = Bundle.beside(Tariffs.class);
  public static final long LARGEST_FILE_BYTES = 20L << 20;

  @Inject Access access;
  @Inject Locks locks;
  @Inject PriceLists prices;
  @Inject Ledgers ledgers;
  @Inject Event<TermsChanged> changes;
  @Inject Clock clock;

  /**
   * All that prices a site's energy.
   *
   * @param ownPricePerKwh that of the site's document, which holds before the first tariff
   * @param hourly null if it has none
   */
  public record Sheet(
      SiteHeading site, double ownPricePerKwh, List<Tariff> tariffs, @Nullable Hourly hourly) {}

  /** Its hourly prices in brief. */
  public record Hourly(int count, Instant first, Instant last, double meanPerKwh) {}

  public Sheet get(String siteKey) {
    return sheet(access.site(siteKey));
  }

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER})
  @Audited("audit.tariffs")
  public Sheet put(String siteKey, Request<TariffList> request) {
    Site site = access.site(siteKey);
    TariffList list = request.at(ZonedDateTime.now(clock.withZone(site.location().zone())));
    return change(site, stored -> stored.replaceTariffs(list.tariffs()));
  }

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER})
  @Audited("audit.hourlyAdded")
  public Sheet addHourly(String siteKey, InputStream file) {
    Site site = access.site(siteKey);
    Series added =
        UploadedTables.read(
            file,
            bytes -> {
              if (bytes > LARGEST_FILE_BYTES) {
                throw Refusal.because(
                    Refusal.Reason.TOO_LARGE,
                    TEXTS.text("hourly.tooLarge", LARGEST_FILE_BYTES >> 20));
              }
            },
            tables ->
                HourlyPriceFile.read(
                    tables, site.location().zone(), ImportOptionsReader.usualAt(site)));
    return change(
        site, stored -> stored.replaceHourly(HourlyPriceFile.over(stored.hourly(), added)));
  }

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER})
  @Audited("audit.hourlyRemoved")
  public Sheet removeHourly(String siteKey) {
    return change(access.site(siteKey), stored -> stored.replaceHourly(Series.EMPTY));
  }

  /** Oldest first. */
  public List<Ledger.Entry> ledger(String siteKey, String key, TimeSpan.Bounds bounds) {
    Installation installation = access.installation(siteKey, key);
    ZoneId zone = installation.site().location().zone();
    return ledgers.whole(installation, bounds.in(zone).days(zone)).entries();
  }

  private Sheet change(Site site, Consumer<SitePrices> change) {
    // An analysis that is under way would price the alarms by the old ones after this.
    locks.findingsOf(site.id());
    locks.alarmsOf(site.id());
    SitePrices stored = prices.stored(site);
    change.accept(stored);
    prices.save(stored);
    prices.renewPresentPrice(site, site.location().dateOf(clock.millis()));
    changes.fire(new TermsChanged(site.id()));
    return sheet(site);
  }

  private Sheet sheet(Site site) {
    SitePrices stored = prices.stored(site);
    Series hourly = stored.hourly();
    return new Sheet(
        SiteHeading.of(site),
        site.pricePerKwh(),
        stored.tariffs(),
        hourly.size() == 0
            ? null
            : new Hourly(
                hourly.size(),
                Instant.ofEpochMilli(hourly.timesMs()[0]),
                Instant.ofEpochMilli(hourly.timesMs()[hourly.size() - 1]),
                Arrays.stream(hourly.values()).average().orElseThrow()));
  }
}

package org.sunkeeper.ejb.plant;

import java.io.Serializable;
import java.time.ZoneId;
import org.sunkeeper.persistence.plant.Site;

/**
 * What every page needs to name a site, and to show times and money its way.
 *
 * @param pricePerKwh today's. It prices what is yet to be lost, and the ledger prices the past.
 */
public record SiteHeading(
    String key,
    String name,
    ZoneId zone,
    String currency,
    double pricePerKwh,
    boolean simulated,
    boolean archived)
    implements Serializable {

  public static SiteHeading of(Site site) {
    return new SiteHeading(
        site.key(),
        site.name(),
        site.location().zone(),
        site.currency(),
        site.presentPricePerKwh(),
        site.simulated(),
        site.archived());
  }
}

package org.sunkeeper.ejb.plant;

import java.io.Serializable;
import java.time.ZoneId;
import org.sunkeeper.persistence.plant.Site;

/** What every page needs to name a site, and to show times and money its way. */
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
        site.pricePerKwh(),
        site.simulated(),
        site.archived());
  }
}

package org.sunkeeper.ejb.plant;

import java.util.List;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.persistence.plant.Site;

/**
 * A site as it is stored.
 *
 * @param ignored what the request that stored it held besides its fields
 */
public record RegisteredSite(
    String key, boolean simulated, SiteSpec spec, List<Fields.Unread> ignored) {
  static RegisteredSite of(Site site, List<Fields.Unread> ignored) {
    return new RegisteredSite(site.key(), site.simulated(), SiteSpec.of(site), ignored);
  }
}

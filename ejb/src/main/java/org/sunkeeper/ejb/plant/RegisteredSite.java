package org.sunkeeper.ejb.plant;

import java.util.List;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.persistence.plant.Site;

/**
 * A site as it is stored.
 *
 * @param ignored what the request that stored it held besides its fields
 * @param effects what else its sender should know of what that request did
 */
public record RegisteredSite(
    String key,
    boolean simulated,
    SiteSpec spec,
    List<Fields.Unread> ignored,
    List<String> effects) {
  static RegisteredSite of(Site site) {
    return of(site, List.of(), List.of());
  }

  static RegisteredSite of(Site site, List<Fields.Unread> ignored, List<String> effects) {
    return new RegisteredSite(site.key(), site.simulated(), SiteSpec.of(site), ignored, effects);
  }
}

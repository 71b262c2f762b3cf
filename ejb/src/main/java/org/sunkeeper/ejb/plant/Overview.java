package org.sunkeeper.ejb.plant;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** The caller's sites by name, and one of them in full. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class Overview {
  @Inject Access access;
  @Inject SiteSummaries summaries;

  public SiteSummary site(String key) {
    return summaries.of(access.site(key));
  }

  /** Without its installations. */
  public SiteSummary sensors(String key) {
    return summaries.ofSensors(access.site(key));
  }

  public SiteHeading heading(String key) {
    return SiteHeading.of(access.site(key));
  }

  /** Of its installations, by their keys and in their order. */
  public Map<String, String> names(String key) {
    return access.site(key).installations().stream()
        .collect(
            Collectors.toMap(
                Installation::key, Installation::name, (one, again) -> one, LinkedHashMap::new));
  }

  public List<SiteHeading> archived() {
    return access.sitesWithArchived().stream().filter(Site::archived).map(SiteHeading::of).toList();
  }

  public List<SiteHeading> headings() {
    return access.sites().stream().map(SiteHeading::of).toList();
  }
}

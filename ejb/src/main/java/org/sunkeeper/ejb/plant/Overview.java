package org.sunkeeper.ejb.plant;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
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

  public List<SiteHeading> archived() {
    return access.sitesWithArchived().stream().filter(Site::archived).map(SiteHeading::of).toList();
  }

  public List<SiteHeading> headings() {
    return access.sites().stream().map(SiteHeading::of).toList();
  }
}

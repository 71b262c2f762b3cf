package org.sunkeeper.ejb.plant;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.AuditTrail;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.schema.Locks;

/** Registers, changes and lists sites with their installations and sensors. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class SiteRegister {
  private static final Bundle TEXTS = Bundle.beside(SiteRegister.class);

  @Inject Access access;
  @Inject SiteWriter writer;
  @Inject Sites sites;
  @Inject Locks locks;
  @Inject AuditTrail audit;

  @RolesAllowed(Roles.ADMIN)
  public RegisteredSite put(String key, Request<SiteSpec> request) {
    locks.siteKey(Fields.checkKey("key", key));
    SiteSpec spec = request.get();
    Map<String, String> before = sites.find(key).map(SiteRegister::audited).orElse(Map.of());
    Site site = writer.put(key, spec);
    Map<String, String> after = audited(site);
    if (!before.equals(after)) {
      audit.add(
          TEXTS.text(before.isEmpty() ? "audit.registered" : "audit.changed"), key, before, after);
    }
    return RegisteredSite.of(site, spec.ignored());
  }

  /** Like put, but never overwrites a site that has this key. */
  @RolesAllowed(Roles.ADMIN)
  public RegisteredSite create(String key, Request<SiteSpec> request) {
    locks.siteKey(Fields.checkKey("key", key));
    if (sites.find(key).isPresent()) {
      throw Refusal.invalidField("key", TEXTS.text("refusal.keyTaken"));
    }
    return put(key, request);
  }

  public RegisteredSite get(String key) {
    return RegisteredSite.of(access.site(key), List.of());
  }

  public List<RegisteredSite> all() {
    return access.sitesWithArchived().stream()
        .map(site -> RegisteredSite.of(site, List.of()))
        .toList();
  }

  private static Map<String, String> audited(Site site) {
    Map<String, String> values =
        JsonText.leaves(SiteDocuments.write(RegisteredSite.of(site, List.of())));
    values.remove("warnings");
    return values;
  }
}

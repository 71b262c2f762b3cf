package org.sunkeeper.ejb.plant;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.AuditTrail;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.corrections.ShiftChoice;
import org.sunkeeper.ejb.corrections.ZoneChanges;
import org.sunkeeper.ejb.input.Fields;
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
  @Inject ZoneChanges zones;

  @RolesAllowed(Roles.ADMIN)
  public RegisteredSite put(String key, Request<SiteSpec> request) {
    return put(key, request, ShiftChoice.NONE);
  }

  /** If its zone changes and the readings cannot all be shifted as asked, nothing changes. */
  @RolesAllowed(Roles.ADMIN)
  public RegisteredSite put(String key, Request<SiteSpec> request, ShiftChoice shift) {
    locks.siteKey(Fields.checkKey("key", key));
    SiteSpec spec = request.get();
    Optional<Site> stored = sites.find(key);
    Map<String, String> before = stored.map(SiteDocuments::audited).orElse(Map.of());
    ZoneId formerZone = stored.map(Site::location).orElse(spec.location()).zone();
    Site site = writer.put(key, spec);
    Map<String, String> after = SiteDocuments.audited(site);
    if (!before.equals(after)) {
      audit.add(
          TEXTS.text(before.isEmpty() ? "audit.registered" : "audit.changed"), key, before, after);
    }
    return RegisteredSite.of(site, spec.ignored(), followZone(site, formerZone, shift));
  }

  /** What storing this would do to the times of the site's readings, if anything. */
  @RolesAllowed(Roles.ADMIN)
  public Optional<String> effectOfZone(String key, Request<SiteSpec> request) {
    Site site = access.site(key);
    return zones.effect(site, site.location().zone(), request.get().location().zone());
  }

  /** Shifts the readings if that is asked for, and otherwise warns that they stay. */
  private List<String> followZone(Site site, ZoneId former, ShiftChoice shift) {
    ZoneId zone = site.location().zone();
    if (!shift.wanted() || zone.equals(former)) {
      return zones.effect(site, former, zone).stream()
          .map(effect -> TEXTS.text("warning.zone", effect, former))
          .toList();
    }
    List<String> sensors = zones.shift(site, former, shift.except());
    audit.add(
        TEXTS.text("audit.shifted"),
        site.key(),
        Map.of("zone", former.getId()),
        new TreeMap<>(Map.of("zone", zone.getId(), "sensors", String.join(", ", sensors))));
    return List.of();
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
    return RegisteredSite.of(access.site(key));
  }

  public List<RegisteredSite> all() {
    return access.sitesWithArchived().stream().map(RegisteredSite::of).toList();
  }
}

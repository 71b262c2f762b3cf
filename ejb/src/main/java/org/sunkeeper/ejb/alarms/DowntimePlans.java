package org.sunkeeper.ejb.alarms;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.persistence.alarms.Downtime;
import org.sunkeeper.persistence.alarms.Downtimes;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** Planned downtime, which mutes the alarms that it explains. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class DowntimePlans {
  private static final Bundle TEXTS = Bundle.beside(DowntimePlans.class);

  @Inject Access access;
  @Inject Downtimes downtimes;
  @Inject SiteWatch watch;
  @Inject Clock clock;

  /** The installation's key and name are empty for the whole site. */
  public record Planned(
      long id,
      String installationKey,
      String installationName,
      OffsetDateTime from,
      OffsetDateTime to,
      String reason,
      String plannedBy) {}

  /** Oldest first. */
  public List<Planned> all(String siteKey) {
    return downtimes.of(access.site(siteKey)).stream().map(DowntimePlans::shown).toList();
  }

  @Audited("audit.downtimePlanned")
  public Planned add(String siteKey, Request<NewDowntime> request) {
    Site site = access.site(siteKey);
    NewDowntime asked = request.at(ZonedDateTime.now(clock.withZone(site.location().zone())));
    Downtime downtime =
        new Downtime(
            site,
            asked.installation() == null
                ? null
                : access.installation(siteKey, asked.installation()),
            asked.span().from(),
            asked.span().to(),
            asked.reason(),
            access.callerName());
    downtimes.add(downtime);
    watch.update(site.id());
    return shown(downtime);
  }

  @Audited("audit.downtimeRemoved")
  public void remove(String siteKey, long id) {
    Site site = access.site(siteKey);
    downtimes.remove(
        downtimes.of(site).stream()
            .filter(one -> one.id() == id)
            .findFirst()
            .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.downtime"), Long.toString(id))));
    watch.update(site.id());
  }

  private static Planned shown(Downtime downtime) {
    ZoneId zone = downtime.site().location().zone();
    return new Planned(
        downtime.id(),
        downtime.installation().map(Installation::key).orElse(""),
        downtime.installation().map(Installation::name).orElse(""),
        downtime.start().atZone(zone).toOffsetDateTime(),
        downtime.end().atZone(zone).toOffsetDateTime(),
        downtime.reason(),
        downtime.plannedBy());
  }
}

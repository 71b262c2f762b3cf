package org.sunkeeper.ejb.alarms;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.alarms.Downtime;
import org.sunkeeper.persistence.alarms.Downtimes;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** Planned downtime, which mutes the alarms that it explains. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class DowntimePlans {
  @Inject Access access;
  @Inject Downtimes downtimes;
  @Inject SiteWatch watch;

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

  @Audited("Planned downtime")
  public Planned add(String siteKey, JsonValue document) {
    Site site = access.site(siteKey);
    Fields fields = Fields.of(document);
    TimeSpan span =
        new TimeSpan.Bounds(fields.text("from"), fields.text("to")).in(site.location().zone());
    if (span.from().equals(span.to())) {
      throw fields.refuse("to", "must lie after the start.");
    }
    Downtime downtime =
        new Downtime(
            site,
            fields
                .optionalText("installation")
                .map(key -> access.installation(siteKey, key))
                .orElse(null),
            span.from(),
            span.to(),
            fields.optionalText("reason").orElse(""),
            access.callerName());
    downtimes.add(downtime);
    watch.update(site.id());
    return shown(downtime);
  }

  @Audited("Removed planned downtime")
  public void remove(String siteKey, long id) {
    Site site = access.site(siteKey);
    downtimes.remove(
        downtimes.of(site).stream()
            .filter(one -> one.id() == id)
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("downtime", Long.toString(id))));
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

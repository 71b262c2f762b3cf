package org.sunkeeper.ejb.curtailment;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.faults.PvArrays;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.curtailment.CurtailedSpan;
import org.sunkeeper.persistence.curtailment.CurtailedSpans;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.readings.ChangedDays;

/** Enters and removes spans of curtailment. The findings follow with the site's next analysis. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER})
public class Curtailments {
  @Inject Access access;
  @Inject CurtailedSpans spans;
  @Inject ChangedDays changedDays;
  @Inject Clock clock;

  /** The installation's key and name are empty for the whole site. */
  public record Entered(
      long id,
      String installationKey,
      String installationName,
      OffsetDateTime from,
      OffsetDateTime to,
      @Nullable Double limitPercent,
      String reason,
      String enteredBy)
      implements Serializable {}

  /** Oldest first. */
  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public List<Entered> all(String siteKey) {
    Site site = access.site(siteKey);
    return of(site).map(one -> shown(one, site)).toList();
  }

  @Audited("audit.entered")
  public Entered add(String siteKey, Request<NewCurtailment> request) {
    Site site = access.site(siteKey);
    NewCurtailment asked = request.at(ZonedDateTime.now(clock.withZone(site.location().zone())));
    CurtailedSpan span =
        new CurtailedSpan(
            site,
            asked.installation().isEmpty()
                ? null
                : access.installation(siteKey, asked.installation(), PvArrays.TYPE),
            new CurtailedSpan.Entry(
                asked.span().from(),
                asked.span().to(),
                asked.limitPercent(),
                asked.reason(),
                access.callerName()));
    spans.add(span);
    noteChange(site, span);
    return shown(span, site);
  }

  @Audited("audit.removed")
  public void remove(String siteKey, long id) {
    Site site = access.site(siteKey);
    CurtailedSpan span =
        of(site)
            .filter(one -> one.id() == id)
            .findFirst()
            .orElseThrow(
                () ->
                    Refusal.notFound(
                        Bundle.beside(Curtailments.class).text("noun"), Long.toString(id)));
    spans.remove(span);
    noteChange(site, span);
  }

  private Stream<CurtailedSpan> of(Site site) {
    return spans.of(site, TimeSpan.ALL.from(), TimeSpan.ALL.to()).stream();
  }

  private void noteChange(Site site, CurtailedSpan span) {
    changedDays.mark(
        site,
        new TimeSpan(span.entry().startTime(), span.entry().endTime())
            .days(site.location().zone()));
  }

  private static Entered shown(CurtailedSpan span, Site site) {
    ZoneId zone = site.location().zone();
    CurtailedSpan.Entry entry = span.entry();
    return new Entered(
        span.id(),
        span.installation().map(Installation::key).orElse(""),
        span.installation().map(Installation::name).orElse(""),
        entry.startTime().atZone(zone).toOffsetDateTime(),
        entry.endTime().atZone(zone).toOffsetDateTime(),
        entry.limitPercent(),
        entry.reason(),
        entry.enteredBy());
  }
}

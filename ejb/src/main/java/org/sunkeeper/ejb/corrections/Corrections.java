package org.sunkeeper.ejb.corrections;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.AuditTrail;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.intake.ImportChanges;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.CorrectedDays;
import org.sunkeeper.persistence.readings.Exclusion;
import org.sunkeeper.persistence.readings.Exclusions;
import org.sunkeeper.persistence.readings.ReadingEdits;
import org.sunkeeper.persistence.readings.Spans;
import org.sunkeeper.persistence.schema.Locks;

/** Excludes and deletes spans of a sensor's readings. Findings, alarms and models follow. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER})
public class Corrections {
  private static final Bundle TEXTS = Bundle.beside(Corrections.class);

  @Inject Access access;
  @Inject Sites sites;
  @Inject Locks locks;
  @Inject Exclusions exclusions;
  @Inject ReadingEdits edits;
  @Inject ImportChanges changes;
  @Inject CorrectedDays corrected;
  @Inject AuditTrail audit;
  @Inject Clock clock;

  public record Excluded(
      long id,
      OffsetDateTime from,
      OffsetDateTime to,
      String reason,
      String excludedBy,
      OffsetDateTime excludedAt)
      implements Serializable {}

  /** In time order. */
  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public List<Excluded> exclusions(String siteKey, String sensorKey) {
    Sensor sensor = sensor(access.site(siteKey), sensorKey);
    return exclusions.list(sensor).stream().map(one -> shown(one, sensor)).toList();
  }

  /** It also holds for readings of that span that arrive later. */
  @Audited("audit.excluded")
  public Excluded exclude(String siteKey, String sensorKey, Request<SpanChoice> request) {
    Sensor sensor = locked(siteKey, sensorKey);
    SpanChoice choice = request.at(now(sensor));
    Exclusion exclusion =
        new Exclusion(
            sensor,
            choice.span().from(),
            choice.span().to(),
            choice.reason(),
            access.callerName(),
            clock.instant());
    exclusions.add(exclusion);
    corrected.mark(sensor, Spans.Span.of(exclusion.start(), exclusion.end()));
    return shown(exclusion, sensor);
  }

  /** Ends an exclusion. */
  public void include(String siteKey, String sensorKey, long id) {
    Sensor sensor = locked(siteKey, sensorKey);
    Exclusion exclusion =
        exclusions.list(sensor).stream()
            .filter(one -> one.id() == id)
            .findFirst()
            .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.exclusion"), Long.toString(id)));
    exclusions.remove(exclusion);
    corrected.mark(sensor, Spans.Span.of(exclusion.start(), exclusion.end()));
    Excluded was = shown(exclusion, sensor);
    note("audit.included", sensor, Map.of("from", was.from.toString(), "to", was.to.toString()));
  }

  /** For good: no undo brings them back. Returns how many there were. */
  public long delete(String siteKey, String sensorKey, Request<SpanChoice> request) {
    Sensor sensor = locked(siteKey, sensorKey);
    TimeSpan chosen = request.at(now(sensor)).span();
    Spans.Span span = Spans.Span.of(chosen.from(), chosen.to());
    long deleted = edits.delete(sensor, span);
    if (deleted > 0) {
      changes.follow(sensor, span, span::cutFrom);
      corrected.mark(sensor, span);
    }
    Map<String, String> detail = new LinkedHashMap<>(request.sent());
    detail.put("deleted", Long.toString(deleted));
    note("audit.deleted", sensor, detail);
    return deleted;
  }

  /** With all of its readings and exclusions. */
  @RolesAllowed(Roles.ADMIN)
  @Audited("audit.sensorRemoved")
  public void removeSensor(String siteKey, String sensorKey) {
    Sensor sensor = locked(siteKey, sensorKey);
    locks.findingsOf(sensor.site().id());
    corrected.mark(sensor, Spans.Span.ALL);
    edits.deleteAll(sensor);
    sensor.site().remove(sensor);
    sites.save(sensor.site());
  }

  private Sensor locked(String siteKey, String sensorKey) {
    Site site = access.site(siteKey);
    locks.readingsOf(site.id());
    return sensor(sites.reload(site), sensorKey);
  }

  private static Sensor sensor(Site site, String key) {
    return site.sensor(key).orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.sensor"), key));
  }

  private ZonedDateTime now(Sensor sensor) {
    return clock.instant().atZone(sensor.site().location().zone());
  }

  private void note(String action, Sensor sensor, Map<String, String> detail) {
    audit.add(
        TEXTS.text(action),
        sensor.site().key() + " / " + sensor.key(),
        Map.of(),
        new TreeMap<>(detail));
  }

  private static Excluded shown(Exclusion exclusion, Sensor sensor) {
    ZoneId zone = sensor.site().location().zone();
    return new Excluded(
        exclusion.id(),
        OffsetDateTime.ofInstant(exclusion.start(), zone),
        OffsetDateTime.ofInstant(exclusion.end(), zone),
        exclusion.reason(),
        exclusion.excludedBy(),
        OffsetDateTime.ofInstant(exclusion.excludedAt(), zone));
  }
}

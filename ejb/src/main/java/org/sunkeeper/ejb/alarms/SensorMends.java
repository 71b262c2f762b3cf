package org.sunkeeper.ejb.alarms;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.AuditTrail;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.kinds.SensorMend;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.persistence.alarms.Alarms;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.schema.Locks;

/** Mends a sensor's settings as its alarm proposes. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER})
public class SensorMends {
  private static final Bundle TEXTS = Bundle.beside(SensorMends.class);

  @Inject Access access;
  @Inject AlarmDesk desk;
  @Inject Alarms alarms;
  @Inject Kinds kinds;
  @Inject Locks locks;
  @Inject Sites sites;
  @Inject ChangedDays changedDays;
  @Inject AuditTrail audit;

  /** What the mend of an alarm would do, if it has one. */
  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public Optional<String> offered(AlarmCard alarm) {
    return find(alarm, access.site(alarm.site().key())).map(SensorMend::words);
  }

  /** The site's findings follow with its next analysis, and close the alarm. */
  public AlarmDesk.File mend(long id) {
    Site site = access.site(desk.get(id).alarm().site().key());
    locks.readingsOf(site.id());
    locks.findingsOf(site.id());
    locks.alarmsOf(site.id());
    Site current = sites.reload(site);
    AlarmCard alarm = desk.get(id).alarm();
    SensorMend mend =
        find(alarm, current)
            .orElseThrow(() -> Refusal.because(Refusal.Reason.CONFLICT, TEXTS.text("mend.none")));
    mend.applyTo(current.sensor(alarm.subjectKey()).orElseThrow());
    changedDays.mark(current, Days.ALL);
    alarms.find(id).orElseThrow().comment(TEXTS.text("mend.done", mend.words()), access.actor());
    audit.add(
        TEXTS.text("audit.mended"),
        current.key(),
        Map.of(),
        Map.of("sensors." + alarm.subjectKey(), mend.words()));
    return desk.get(id);
  }

  private Optional<SensorMend> find(AlarmCard alarm, Site site) {
    return site.sensor(alarm.subjectKey())
        .filter(sensor -> alarm.kind() == AlarmKind.FAILED_SENSOR && alarm.end() == null)
        .flatMap(
            sensor ->
                site.installations().stream()
                    .filter(one -> one.sensors(sensor.quantity()).contains(sensor))
                    .flatMap(one -> kinds.of(one).mend(one, sensor).stream())
                    .findFirst());
  }
}

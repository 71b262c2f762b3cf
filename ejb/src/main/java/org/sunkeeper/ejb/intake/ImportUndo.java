package org.sunkeeper.ejb.intake;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.intake.FileImport;
import org.sunkeeper.persistence.intake.FileImports;
import org.sunkeeper.persistence.intake.ImportChanges;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.readings.Readings;
import org.sunkeeper.persistence.schema.Locks;

/** Takes an import back. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER})
public class ImportUndo {
  private static final Bundle TEXTS = Bundle.beside(ImportUndo.class);
  public static final Duration POSSIBLE_FOR = Duration.ofDays(30);

  @Inject Access access;
  @Inject FileImports imports;
  @Inject ImportChanges changes;
  @Inject Readings readings;
  @Inject ChangedDays changedDays;
  @Inject Locks locks;

  /** Removes the readings that it added, and puts back those that it replaced. */
  @Audited("audit.undid")
  public void undo(String siteKey, long id) {
    Site site = access.site(siteKey);
    locks.readingsOf(site.id());
    FileImport undone =
        imports
            .find(site, id)
            .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.import"), Long.toString(id)));
    if (!undone.undoable()) {
      throw Refusal.because(
          Refusal.Reason.CONFLICT, TEXTS.text("undo.impossible", POSSIBLE_FOR.toDays()));
    }
    imports
        .laterReplacing(undone)
        .ifPresent(
            later -> {
              throw Refusal.because(
                  Refusal.Reason.CONFLICT,
                  TEXTS.text("undo.replacedLater", Refusal.quote(later.fileName())));
            });
    Map<Long, Sensor> sensors =
        site.sensors().stream().collect(Collectors.toMap(Sensor::id, sensor -> sensor));
    changes.forEachBackwards(
        undone,
        change ->
            readings.restore(
                Objects.requireNonNull(sensors.get(change.sensorId())), change.earlier()));
    changes.forget(undone);
    undone.markUndone(access.callerName());
    // Findings may remain for days that now have no readings at all.
    changedDays.mark(site, Days.ALL);
  }
}

package org.sunkeeper.ejb.intake;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.intake.FileImport;
import org.sunkeeper.persistence.intake.FileImports;
import org.sunkeeper.persistence.intake.ImportChanges;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.Change;
import org.sunkeeper.persistence.readings.CorrectedDays;
import org.sunkeeper.persistence.readings.ReadingEdits;
import org.sunkeeper.persistence.readings.Spans;
import org.sunkeeper.persistence.readings.Undo;
import org.sunkeeper.persistence.schema.Locks;

/** Takes an import back. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER})
public class ImportUndo {
  private static final Bundle TEXTS = Bundle.beside(ImportUndo.class);
  public static final Duration POSSIBLE_FOR = Duration.ofDays(30);

  @Inject Access access;
  @Inject Sites sites;
  @Inject FileImports imports;
  @Inject ImportChanges changes;
  @Inject ReadingEdits edits;
  @Inject CorrectedDays corrected;
  @Inject Locks locks;

  /**
   * Removes the readings that it added, and puts back those that it replaced. One that a later
   * import or post also sent stays, and is then that one's.
   */
  @Audited("audit.undid")
  public void undo(String siteKey, long id) {
    Site unlocked = access.site(siteKey);
    locks.readingsOf(unlocked.id());
    Site site = sites.reload(unlocked);
    FileImport undone =
        imports
            .find(site, id)
            .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.import"), Long.toString(id)));
    if (!undone.undoable()) {
      throw Refusal.because(
          Refusal.Reason.CONFLICT, TEXTS.text("undo.impossible", POSSIBLE_FOR.toDays()));
    }
    Optional<FileImport> unknown = imports.laterWithUnknownRepeats(undone);
    if (unknown.isPresent()) {
      throw blocked("undo.unknownRepeats", unknown.get());
    }
    Map<Long, Sensor> sensors =
        site.sensors().stream().collect(Collectors.toMap(Sensor::id, sensor -> sensor));
    for (ImportChanges.Entry entry : changes.of(undone)) {
      Change change = changes.read(entry);
      if (change.stored() > 0) {
        takeBack(Objects.requireNonNull(sensors.get(entry.sensorId())), entry, change);
      }
      changes.remove(entry);
    }
    undone.markUndone(access.callerName());
  }

  private void takeBack(Sensor sensor, ImportChanges.Entry entry, Change change) {
    Undo undo = edits.undo(sensor, change);
    List<ImportChanges.Entry> later = changes.after(entry, Spans.Span.of(change.earlier()));
    for (ImportChanges.Entry next : later) {
      Optional<FileImport> replacing = importOf(next, sensor).filter(FileImport::replacing);
      if (undo.isOverwrittenBy(changes.read(next)) && replacing.isPresent()) {
        throw blocked("undo.replacedLater", replacing.get());
      }
    }
    for (ImportChanges.Entry next : later) {
      Change before = changes.read(next);
      Change now = undo.handOnTo(before);
      changes.rewrite(next, now);
      importOf(next, sensor).ifPresent(heir -> heir.inherit(before, now));
    }
    Series restored = undo.restored();
    if (restored.size() > 0) {
      edits.restore(sensor, restored);
      corrected.mark(sensor, Spans.Span.of(restored));
    }
  }

  private Optional<FileImport> importOf(ImportChanges.Entry entry, Sensor sensor) {
    return Optional.ofNullable(entry.importId()).flatMap(id -> imports.find(sensor.site(), id));
  }

  private static Refusal blocked(String why, FileImport by) {
    return Refusal.because(
        Refusal.Reason.CONFLICT,
        TEXTS.text(
            why,
            by.fileName().isEmpty()
                ? Figures.time(by.sentAt(), by.site().location().zone())
                : Refusal.quote(by.fileName())));
  }
}

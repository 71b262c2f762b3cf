package org.sunkeeper.ejb.heater;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.formats.Sheet;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.heater.HeaterModel;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.UploadedTables;
import org.sunkeeper.ejb.jobs.Task;
import org.sunkeeper.ejb.models.ModelCard;
import org.sunkeeper.persistence.heater.TestedHeater;
import org.sunkeeper.persistence.heater.TestedHeaters;
import org.sunkeeper.persistence.models.ModelVersions;
import org.sunkeeper.persistence.models.Purpose;
import org.sunkeeper.persistence.schema.Locks;

/** The tested heaters that estimates are learned from. All sites share it. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER})
public class Catalogue {
  private static final Bundle TEXTS = Bundle.beside(Catalogue.class);
  public static final int MOST_HEATERS = 5000;

  private static final int LONGEST_NAME = 200;
  private static final Sheet.Column NAME = new Sheet.Column(List.of("name"));

  @Inject Access access;
  @Inject TestedHeaters heaters;
  @Inject HeaterModels models;
  @Inject ModelVersions versions;
  @Inject Locks locks;

  /** What the model rests on, and whether a new one is on its way. */
  public record State(Estimator estimator, int different, boolean behind) {
    public int needed() {
      return HeaterModel.HEATERS_NEEDED;
    }
  }

  /** A tested heater, with a figure for each of {@link Figure}. */
  public record Entry(long id, int version, String name, double[] figures, String changedBy) {
    static Entry of(TestedHeater heater) {
      return new Entry(
          heater.id(), heater.version(), heater.name(), heater.figures(), heater.changedBy());
    }
  }

  /** Oldest first. */
  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public List<Entry> all() {
    return heaters.all().stream().map(Entry::of).toList();
  }

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public State state() {
    return new State(
        models.inUse(),
        HeaterModel.countDifferent(heaters.all().stream().map(TestedHeater::figures).toList()),
        models.isBehind());
  }

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public List<ModelCard> models() {
    return versions.all(null, Purpose.HEATERS).stream().map(ModelCard::of).toList();
  }

  @Audited("audit.training")
  public Task<ModelCard> training() {
    return Task.acrossSites(percentDone -> ModelCard.of(models.followCatalogue()));
  }

  /** Adds a sheet's good rows. One that is there already, under the same name, is a duplicate. */
  @Audited("audit.added")
  public Counts add(InputStream content) {
    return UploadedTables.read(
        content,
        HeaterEstimates::checkSize,
        tables ->
            add(
                Sheet.open(
                    tables, HeaterFigures.ALL.stream().map(HeaterFigures::column).toList())));
  }

  private Counts add(Sheet sheet) throws IOException {
    locks.heaterCatalogue();
    int[] columns = HeaterFigures.columns(sheet, HeaterFigures.ALL);
    OptionalInt nameAt = sheet.indexOf(NAME);
    String by = access.callerName();
    List<TestedHeater> before = heaters.all();
    Set<String> known =
        before.stream().map(Catalogue::identity).collect(Collectors.toCollection(HashSet::new));
    List<TestedHeater> added = new ArrayList<>();
    List<Counts.Problem> problems = new ArrayList<>();
    AtomicInteger rows = new AtomicInteger();
    AtomicInteger rejected = new AtomicInteger();
    sheet.forEachRow(
        row -> {
          rows.incrementAndGet();
          try {
            TestedHeater heater =
                new TestedHeater(
                    nameAt.isEmpty() ? "" : name(row.cells().get(nameAt.getAsInt())),
                    HeaterFigures.read(row, columns),
                    by);
            if (known.add(identity(heater))) {
              added.add(heater);
            }
          } catch (Refusal refusal) {
            if (rejected.getAndIncrement() < EstimatedSheet.PROBLEMS_LISTED) {
              problems.add(new Counts.Problem(row.line(), refusal.detail()));
            }
          }
          if (before.size() + added.size() > MOST_HEATERS) {
            throw Refusal.because(
                Refusal.Reason.TOO_LARGE, TEXTS.text("catalogue.full", MOST_HEATERS));
          }
        });
    added.forEach(heaters::add);
    return new Counts(
        added.size(), rows.get() - added.size() - rejected.get(), 0, rejected.get(), problems);
  }

  private static String name(String cell) {
    if (cell.length() > LONGEST_NAME) {
      throw Refusal.invalid(TEXTS.text("catalogue.longName", LONGEST_NAME));
    }
    return cell.replaceAll("[\\p{Cc}\\p{Cs}]", " ");
  }

  private static String identity(TestedHeater heater) {
    return Arrays.toString(heater.figures()) + heater.name();
  }

  /** With a version, it refuses to overwrite another person's correction. */
  @Audited("audit.corrected")
  public Entry correct(long id, Request<HeaterCorrection> request) {
    TestedHeater heater = locked(id);
    HeaterCorrection correction = request.get();
    if (correction.version().orElse(heater.version()) != heater.version()) {
      throw Refusal.because(
          Refusal.Reason.CONFLICT, TEXTS.text("catalogue.changedMeanwhile", heater.changedBy()));
    }
    HeaterCorrection.Values values = correction.values().get();
    heater.correct(values.name(), values.figures(), access.callerName());
    return Entry.of(heater);
  }

  @Audited("audit.removed")
  public void remove(long id) {
    heaters.remove(locked(id));
  }

  @RolesAllowed(Roles.ADMIN)
  @Audited("audit.emptied")
  public void removeAll() {
    locks.heaterCatalogue();
    heaters.removeAll();
  }

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public Entry get(long id) {
    return Entry.of(find(id));
  }

  private TestedHeater locked(long id) {
    locks.heaterCatalogue();
    return find(id);
  }

  private TestedHeater find(long id) {
    return heaters
        .find(id)
        .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.testedHeater"), Long.toString(id)));
  }
}

package org.sunkeeper.ejb.heater;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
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
import org.sunkeeper.analytics.heater.HeaterModel;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.UploadedTables;
import org.sunkeeper.ejb.jobs.Task;
import org.sunkeeper.ejb.models.ModelDocument;
import org.sunkeeper.persistence.heater.TestedHeater;
import org.sunkeeper.persistence.heater.TestedHeaters;
import org.sunkeeper.persistence.models.ModelVersions;
import org.sunkeeper.persistence.models.Purpose;
import org.sunkeeper.persistence.schema.Locks;

/** The tested heaters that estimates are learned from. All sites share it. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER})
public class Catalogue {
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

  /** Oldest first. */
  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public List<JsonObject> all() {
    return heaters.all().stream().map(Catalogue::document).toList();
  }

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public State state() {
    return new State(
        models.inUse(),
        HeaterModel.countDifferent(heaters.all().stream().map(TestedHeater::figures).toList()),
        models.isBehind());
  }

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public List<JsonObject> models() {
    return versions.all(null, Purpose.HEATERS).stream().map(ModelDocument::of).toList();
  }

  @Audited("Asked to train the heater model")
  public Task<JsonObject> training() {
    return Task.acrossSites(percentDone -> ModelDocument.of(models.followCatalogue()));
  }

  /** Adds a sheet's good rows. One that is there already, under the same name, is a duplicate. */
  @Audited("Added tested heaters")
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
                Refusal.Reason.TOO_LARGE,
                "The catalogue holds at most "
                    + Figures.brief(MOST_HEATERS)
                    + " heaters, so nothing was added.");
          }
        });
    added.forEach(heaters::add);
    return new Counts(
        added.size(), rows.get() - added.size() - rejected.get(), 0, rejected.get(), problems);
  }

  private static String name(String cell) {
    if (cell.length() > LONGEST_NAME) {
      throw Refusal.invalid("The name must be at most " + LONGEST_NAME + " characters long.");
    }
    return cell.replaceAll("[\\p{Cc}\\p{Cs}]", " ");
  }

  private static String identity(TestedHeater heater) {
    return Arrays.toString(heater.figures()) + heater.name();
  }

  /** With a version, it refuses to overwrite another person's correction. */
  @Audited("Corrected a tested heater")
  public JsonObject correct(long id, JsonValue document) {
    TestedHeater heater = locked(id);
    Fields fields = Fields.of(document);
    if (fields.has("version") && fields.number("version") != heater.version()) {
      throw Refusal.because(
          Refusal.Reason.CONFLICT,
          heater.changedBy() + " has changed this heater meanwhile. Load it again.");
    }
    heater.correct(
        fields.optionalText("name").orElse(""),
        HeaterFigures.read(fields, HeaterFigures.ALL),
        access.callerName());
    return document(heater);
  }

  @Audited("Removed a tested heater")
  public void remove(long id) {
    heaters.remove(locked(id));
  }

  @RolesAllowed(Roles.ADMIN)
  @Audited("Emptied the heater catalogue")
  public void removeAll() {
    locks.heaterCatalogue();
    heaters.removeAll();
  }

  private TestedHeater locked(long id) {
    locks.heaterCatalogue();
    return heaters.find(id).orElseThrow(() -> Refusal.notFound("tested heater", Long.toString(id)));
  }

  private static JsonObject document(TestedHeater heater) {
    return JSON.createObjectBuilder()
        .add("id", heater.id())
        .add("version", heater.version())
        .add("name", heater.name())
        .addAll(HeaterFigures.document(heater.figures()))
        .add("changedBy", heater.changedBy())
        .build();
  }
}

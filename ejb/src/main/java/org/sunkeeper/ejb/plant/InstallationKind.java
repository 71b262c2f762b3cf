package org.sunkeeper.ejb.plant;

import jakarta.json.JsonObject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.alarms.Incident;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.cleaning.Habit;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.ledger.Booking;
import org.sunkeeper.analytics.ledger.LossCause;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.kinds.FindingRow;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.kinds.OutputTrial;
import org.sunkeeper.ejb.kinds.Plottable;
import org.sunkeeper.ejb.kinds.RatedPlane;
import org.sunkeeper.ejb.kinds.SensorMend;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.models.Provenance;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/**
 * All that differs between kinds of installation. Registration, scheduling, the model registry and
 * the pages' frame know only this, and find every bean that implements it. A kind that describes
 * itself is a {@link DescribedKind}.
 */
public interface InstallationKind {

  /** A model that is not stored yet, and whether it did at least as well as its rival. */
  record Candidate(Provenance provenance, byte[] content, boolean noWorse) {}

  /** A training gives a candidate, or says why there is none. */
  record Attempt(Optional<Candidate> candidate, String whyNot) {
    public static Attempt impossible(String why) {
      return new Attempt(Optional.empty(), why);
    }
  }

  /** Its name in the site document. */
  String type();

  /** Checks an installation's own fields, and returns them as they are to be stored. */
  JsonObject specification(Fields fields);

  /** What its analyses have to skip with the present sensors, and what would let them run. */
  List<String> skipped(Installation installation);

  /** Everything that its model depends on. When this text changes, the model is replaced. */
  String configuration(Installation installation);

  /** Everything that its findings depend on. When this text changes, they are rebuilt. */
  default String analysedFacts(Installation installation) {
    return configuration(installation);
  }

  /** The model that serves until there is history to learn from. */
  Candidate firstModel(Installation installation);

  /** The days that might be learned from, or 0 while they are too few. It must be cheap. */
  int historyDays(Installation installation);

  Attempt train(Installation installation, TimeSpan span, Optional<ModelVersion> rival);

  /**
   * Before any installation of its site is trained or analysed, it may check its settings, which
   * may change its configuration, and sum up its changed days for the others.
   */
  @Internal
  default void prepare(Installation installation, Days changed) {}

  /** Rebuilds the findings that depend on some changed days. */
  void analyse(Installation installation, ModelVersion model, Days changed);

  /** Once a site's installations of this kind are all analysed, it may judge them by each other. */
  default void compare(List<Installation> installations) {}

  /** From stored findings alone. What dirt takes is added to its daily loss. */
  Status status(Installation installation);

  /** What should raise an alarm, from stored findings alone, as of the site's newest reading. */
  default List<Problem> problems(Installation installation, Instant asOf) {
    return List.of();
  }

  /** The same for what it weighs over all of a site's installations of this kind together. */
  @Internal
  default List<Incident> incidents(List<Installation> installations, Instant asOf) {
    return List.of();
  }

  /** Empty for a kind that gives no heat, or where it is not measured. */
  default Optional<Double> heatKwh(Installation installation, Days days) {
    return Optional.empty();
  }

  /**
   * Empty for a kind that crews do not clean. With a surface, it has soiling and enters the plan.
   */
  Optional<Surface> surface(Installation installation);

  /** Each analysed day's output against a clean and healthy one's, oldest first. */
  List<Performance> performance(Installation installation);

  /** For the days on which it is not 1, the share of its clean output that dirt can take from. */
  @Internal
  default Map<LocalDate, Double> exposedShares(Installation installation) {
    return Map.of();
  }

  /** What some causes took on some days. Dirt is booked for it. Other days may come along. */
  @Internal
  default List<Booking> bookings(Installation installation, Days days, Set<LossCause> causes) {
    return List.of();
  }

  /** Whether its own findings call it dirty. That raises the alarm of an overdue cleaning. */
  @Internal
  default boolean isDirty(Installation installation) {
    return false;
  }

  default Habit soilingHabit(Installation installation) {
    return Habit.PANELS;
  }

  @Internal
  default KindDescription description() {
    return KindDescription.silent(type());
  }

  /** Its stored findings within a span, for the export. Soiling and cleanings are added to them. */
  @Internal
  default List<FindingRow> findings(Installation installation, TimeSpan span) {
    return List.of();
  }

  /** What the wizard compares a file's power or energy with, if there is anything. */
  @Internal
  default Optional<RatedPlane> ratedPlane(Installation installation) {
    return Optional.empty();
  }

  /** From readings as they were received, by their sensors' keys. Empty if they give no output. */
  @Internal
  default Optional<OutputTrial> trial(Installation installation, Map<String, Series> received) {
    return Optional.empty();
  }

  /** What would put right a sensor that its stored findings doubt, if that is plain. */
  @Internal
  default Optional<SensorMend> mend(Installation installation, Sensor sensor) {
    return Optional.empty();
  }

  /** What the chart explorer offers of it: unless it says more, its daily findings in a span. */
  @Internal
  default List<Plottable> plottables(Installation installation, TimeSpan span) {
    return findings(installation, span).stream()
        .filter(row -> row.start() instanceof LocalDate)
        .map(row -> new Plottable(row.finding(), row.finding(), row.unit(), true))
        .distinct()
        .toList();
  }

  /** One of those, by its name. */
  @Internal
  default Series plot(Installation installation, String name, TimeSpan span) {
    return Plottable.byDay(
        findings(installation, span).stream()
            .filter(row -> row.start() instanceof LocalDate && row.finding().equals(name))
            .collect(
                Collectors.toMap(FindingRow::date, FindingRow::value, (first, again) -> first)),
        installation.site().location());
  }

  /**
   * What best shows its trouble in a span: keys of sensors, and its own key with a colon and a
   * finding's name.
   */
  @Internal
  default List<String> evidence(Installation installation, TimeSpan span) {
    return description().needs().stream()
        .flatMap(need -> need.quantities().stream())
        .flatMap(quantity -> installation.sensors(quantity).stream())
        .map(Sensor::key)
        .distinct()
        .toList();
  }
}

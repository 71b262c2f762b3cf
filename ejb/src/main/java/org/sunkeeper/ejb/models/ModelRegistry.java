package org.sunkeeper.ejb.models;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.plant.Equipment;
import org.sunkeeper.ejb.plant.InstallationKind;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.models.ModelVersions;
import org.sunkeeper.persistence.models.Purpose;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.readings.CorrectedDays;

/** Decides which model version an installation uses. Callers hold the site's findings lock. */
@ApplicationScoped
public class ModelRegistry {
  /** Until an installation has this much history, every doubling of it is worth a new model. */
  private static final int MATURE_DAYS = 365;

  @Inject ModelVersions versions;
  @Inject Kinds kinds;
  @Inject Clock clock;

  public Optional<ModelVersion> inUse(Installation installation) {
    return versions.inUse(installation, Purpose.MAIN);
  }

  /** The version in use, unless the installation has been edited so that it no longer fits. */
  public Optional<ModelVersion> fitting(Installation installation) {
    String configuration = kinds.of(installation).configuration(installation);
    return inUse(installation)
        .filter(
            version ->
                version.configuration().equals(configuration)
                    || (version.pinned() && hasOnlyGained(version.configuration(), configuration)));
  }

  /** The version that an earlier period had, unless its settings have been corrected since. */
  public Optional<ModelVersion> ofEarlier(Equipment.Period period) {
    Installation built = period.built();
    return versions
        .numbered(built, period.model())
        .filter(
            version ->
                hasOnlyGained(version.configuration(), kinds.of(built).configuration(built)));
  }

  /** A further sensor takes nothing from a model, so one that a person has pinned stays. */
  static boolean hasOnlyGained(String before, String now) {
    List<String> facts = new ArrayList<>(List.of(now.split(" ", -1)));
    List<String> earlier = List.of(before.split(" ", -1));
    facts.removeIf(fact -> fact.contains(":") && !earlier.contains(fact));
    return facts.equals(earlier);
  }

  /**
   * Starts from the kind's first model if need be, and trains as soon as history allows and it is
   * given a turn.
   */
  ModelVersion current(Installation installation, BooleanSupplier turn) {
    InstallationKind kind = kinds.of(installation);
    ModelVersion version = fitting(installation).orElseGet(() -> beginAnew(installation));
    int tried = installation.daysAtLastTraining();
    boolean learned = version.provenance().hasHistory();
    if (version.requested() || version.pinned() || (learned && tried >= MATURE_DAYS)) {
      return version;
    }
    int days = kind.historyDays(installation);
    boolean due = days > tried && (!learned || days >= 2 * tried);
    return due && turn.getAsBoolean() ? challenge(installation).orElse(version) : version;
  }

  /**
   * Replaces a model that learned from days whose readings have been put right since, unless it is
   * pinned. It is no rival to its successor, since it may owe its scores to the wrong readings.
   */
  void relearn(Installation installation, List<CorrectedDays.Corrected> corrected) {
    InstallationKind kind = kinds.of(installation);
    List<Days> days =
        corrected.stream()
            .filter(one -> reads(kind.description(), one.quantity()))
            .map(CorrectedDays.Corrected::days)
            .toList();
    ModelVersion version = days.isEmpty() ? null : fitting(installation).orElse(null);
    if (version == null || version.pinned()) {
      return;
    }
    LocalDate first = version.provenance().firstDay();
    LocalDate last = version.provenance().lastDay();
    if (first == null || last == null) {
      // What kept it from learning may be gone.
      installation.noteTraining(0);
    } else if (days.stream().anyMatch(new Days(first, last)::overlaps)) {
      TimeSpan window = TimeSpan.of(new Days(first, last), installation.site().location().zone());
      Optional<InstallationKind.Candidate> again =
          version.requested()
              ? kind.train(installation, window, Optional.empty()).candidate()
              : Optional.empty();
      if (again.isPresent()) {
        useAsRequested(installation, again.get());
      } else {
        beginAnew(installation);
      }
    }
  }

  /** A kind that does not describe itself may read anything. */
  private static boolean reads(KindDescription kind, Quantity quantity) {
    return kind.isSilent()
        || kind.needs().stream().anyMatch(need -> need.quantities().contains(quantity));
  }

  private ModelVersion beginAnew(Installation installation) {
    ModelVersion version = store(installation, kinds.of(installation).firstModel(installation));
    versions.use(version);
    installation.noteTraining(0);
    return version;
  }

  /** Trains on all history, and returns the new version if it did no worse and so is now in use. */
  Optional<ModelVersion> challenge(Installation installation) {
    InstallationKind kind = kinds.of(installation);
    installation.noteTraining(kind.historyDays(installation));
    return kind.train(installation, TimeSpan.ALL, fitting(installation))
        .candidate()
        .flatMap(
            candidate -> {
              ModelVersion version = store(installation, candidate);
              if (!candidate.noWorse() || isPinned(installation)) {
                return Optional.empty();
              }
              versions.use(version);
              return Optional.of(version);
            });
  }

  /** A training that a person asks for is put to use without a comparison. */
  ModelVersion trainOnRequest(Installation installation, TimeSpan span) {
    refuseIfPinned(fitting(installation));
    InstallationKind.Attempt attempt =
        kinds.of(installation).train(installation, span, Optional.empty());
    return useAsRequested(
        installation,
        attempt
            .candidate()
            .orElseThrow(() -> Refusal.because(Refusal.Reason.CONFLICT, attempt.whyNot())));
  }

  private ModelVersion useAsRequested(
      Installation installation, InstallationKind.Candidate candidate) {
    ModelVersion version = store(installation, candidate);
    version.markRequested();
    versions.use(version);
    return version;
  }

  private boolean isPinned(Installation installation) {
    return fitting(installation).filter(ModelVersion::pinned).isPresent();
  }

  public static void refuseIfPinned(Optional<ModelVersion> inUse) {
    if (inUse.filter(ModelVersion::pinned).isPresent()) {
      throw Refusal.because(
          Refusal.Reason.CONFLICT,
          Bundle.beside(ModelRegistry.class).text("refusal.pinned", inUse.get().number()));
    }
  }

  private ModelVersion store(Installation installation, InstallationKind.Candidate candidate) {
    ModelVersion version =
        new ModelVersion(
            installation,
            Purpose.MAIN,
            kinds.of(installation).configuration(installation),
            candidate.provenance(),
            candidate.content(),
            clock.instant());
    versions.add(version);
    return version;
  }
}

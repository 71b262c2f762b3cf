package org.sunkeeper.ejb.models;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Optional;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.InstallationKind;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.models.ModelVersions;
import org.sunkeeper.persistence.models.Purpose;
import org.sunkeeper.persistence.plant.Installation;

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
    return inUse(installation).filter(version -> version.configuration().equals(configuration));
  }

  /** Starts from the kind's first model if need be, and trains as soon as history allows. */
  ModelVersion current(Installation installation) {
    InstallationKind kind = kinds.of(installation);
    ModelVersion version = fitting(installation).orElse(null);
    if (version == null) {
      version = store(installation, kind.firstModel(installation));
      versions.use(version);
      installation.noteTraining(0);
    }
    int tried = installation.daysAtLastTraining();
    boolean learned = version.provenance().hasHistory();
    if (version.requested() || version.pinned() || (learned && tried >= MATURE_DAYS)) {
      return version;
    }
    int days = kind.historyDays(installation);
    boolean due = days > tried && (!learned || days >= 2 * tried);
    return due ? challenge(installation).orElse(version) : version;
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
    ModelVersion version =
        store(
            installation,
            attempt
                .candidate()
                .orElseThrow(() -> Refusal.because(Refusal.Reason.CONFLICT, attempt.whyNot())));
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

package org.sunkeeper.ejb.heater;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.heater.HeaterModel;
import org.sunkeeper.analytics.heater.learners.Contest;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.persistence.heater.TestedHeater;
import org.sunkeeper.persistence.heater.TestedHeaters;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.models.ModelVersions;
import org.sunkeeper.persistence.models.Provenance;
import org.sunkeeper.persistence.models.Purpose;
import org.sunkeeper.persistence.schema.Locks;
import org.sunkeeper.persistence.schema.Settings;

/** Wraps the model that estimates heaters, and keeps it in step with the catalogue. */
@Stateless
@PermitAll
public class HeaterModels {
  private static final String FOLLOWED = "heaters.catalogueFollowed";
  private static final String OF_SIMULATOR = "simulated heaters";

  /** A version never changes, so it is read once. */
  private static final AtomicReference<@Nullable Estimator> LAST_READ = new AtomicReference<>();

  @Inject ModelVersions versions;
  @Inject TestedHeaters catalogue;
  @Inject Settings settings;
  @Inject Locks locks;
  @Inject Clock clock;

  public Estimator inUse() {
    Estimator last = LAST_READ.get();
    if (last == null || last.version() != versions.sharedNumberInUse(Purpose.HEATERS)) {
      ModelVersion version = versions.inUse(null, Purpose.HEATERS).orElseThrow();
      last =
          new Estimator(
              version.number(),
              version.provenance().basis(),
              HeaterModel.fromBytes(version.content()));
      LAST_READ.set(last);
    }
    return last;
  }

  /** Whether the catalogue has changed since the model last followed it. */
  public boolean isBehind() {
    return !settings.get(FOLLOWED).equals(Optional.of(catalogue.digest()));
  }

  public void ensureFirst() {
    locks.heaterModel();
    if (versions.inUse(null, Purpose.HEATERS).isEmpty()) {
      followCatalogue();
    }
  }

  /** The old model learned from rows that are now corrected or gone, so it is no fair rival. */
  public ModelVersion followCatalogue() {
    locks.heaterModel();
    Optional<ModelVersion> old = versions.inUse(null, Purpose.HEATERS);
    if (old.isPresent() && !isBehind()) {
      return old.get();
    }
    String digest = catalogue.digest();
    List<double[]> tested = catalogue.all().stream().map(TestedHeater::figures).toList();
    boolean enough = HeaterModel.countDifferent(tested) >= HeaterModel.HEATERS_NEEDED;
    String configuration = enough ? digest : OF_SIMULATOR;
    ModelVersion version =
        old.filter(one -> one.configuration().equals(configuration))
            .orElseGet(
                () ->
                    store(
                        configuration,
                        enough ? Basis.MEASURED : Basis.SIMULATED,
                        enough ? HeaterModel.train(tested) : HeaterModel.simulated()));
    settings.put(FOLLOWED, digest);
    return version;
  }

  private ModelVersion store(String configuration, Basis basis, HeaterModel model) {
    JsonObject trained =
        JSON.createObjectBuilder()
            .add("heaters", model.heaters())
            .add("splits", Contest.SPLITS)
            .build();
    JsonObject scores =
        JSON.createObjectBuilder()
            .add(Figure.COLLECTION_RATE.field(), scores(model.collectionRate()))
            .add(Figure.LOSS_COEFFICIENT.field(), scores(model.lossCoefficient()))
            .build();
    Provenance provenance =
        new Provenance(
            basis,
            null,
            null,
            null,
            0,
            HeaterModel.SEED,
            trained.toString(),
            scores.toString(),
            Provenance.librariesOf("deeplearning4j", "tribuo"));
    ModelVersion version =
        new ModelVersion(
            null, Purpose.HEATERS, configuration, provenance, model.toBytes(), clock.instant());
    versions.add(version);
    if (versions.inUse(null, Purpose.HEATERS).filter(ModelVersion::pinned).isEmpty()) {
      versions.use(version);
    }
    return version;
  }

  private static JsonObjectBuilder scores(Contest contest) {
    JsonObjectBuilder learners = JSON.createObjectBuilder();
    contest
        .scores()
        .forEach(
            score ->
                learners.add(
                    score.method().name(),
                    JSON.createObjectBuilder()
                        .add("setting", score.setting())
                        .add("choiceRmse", score.choiceRmse())
                        .add("rmse", score.rmse())));
    return JSON.createObjectBuilder()
        .add("serving", contest.winner().method().name())
        .add("coverage", contest.coverage())
        .add("learners", learners);
  }
}

package org.sunkeeper.ejb.faults;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.AnalysedDay;
import org.sunkeeper.analytics.faults.Confusion;
import org.sunkeeper.analytics.faults.FaultAnalysis;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.FaultModel;
import org.sunkeeper.analytics.faults.FaultScores;
import org.sunkeeper.analytics.faults.FaultTraining;
import org.sunkeeper.analytics.faults.History;
import org.sunkeeper.analytics.faults.MarkedSpan;
import org.sunkeeper.analytics.faults.PathState;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.filter.Witnesses;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.ejb.plant.InstallationKind;
import org.sunkeeper.persistence.models.Provenance;

/**
 * Wraps the trained models of PV arrays. Every call builds its own networks from the stored
 * parameters, so concurrent calls share nothing, and every node gives the same answers.
 */
@Stateless
@PermitAll
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class FaultModels {
  static final String SMALLEST_CLASS = "smallestClass";
  static final String COUNTS_EXACTLY = "countsExactly";
  static final String THERMOMETER = "thermometer";
  static final String NEVER_HEALTHY_LEVEL = "neverAboveShareOfNameplate";
  static final String CLASS_ACCURACY = "classAccuracyWithInjectedFaults";
  static final String POWER_ERROR = "medianPowerError";

  private static final long SEED = 1;

  public List<AnalysedDay> analyse(
      PvPlant plant,
      byte[] model,
      PvSamples samples,
      Witnesses witnesses,
      List<MarkedSpan> marks,
      @Nullable PathState start) {
    return FaultAnalysis.of(FaultModel.fromBytes(plant, model), samples, witnesses, marks, start);
  }

  public InstallationKind.Candidate ofNameplate(PvPlant plant) {
    FaultModel model = FaultModel.ofNameplate(plant);
    Provenance provenance =
        new Provenance(
            Basis.SIMULATED,
            null,
            null,
            null,
            0,
            SEED,
            settings(model).build().toString(),
            "{}",
            Provenance.librariesOf("deeplearning4j"));
    return new InstallationKind.Candidate(provenance, model.toBytes(), true);
  }

  /** Trains a candidate, and scores it and its rival on the same held-out days. */
  public InstallationKind.Candidate train(
      PvPlant plant, History history, boolean simulated, Optional<byte[]> rival) {
    FaultTraining.Trained trained = FaultTraining.train(history, SEED);
    FaultScores scores = trained.heldOut().score(trained.model());
    Optional<FaultScores> rivalScores =
        rival.map(bytes -> trained.heldOut().score(FaultModel.fromBytes(plant, bytes)));
    JsonObjectBuilder figures = figures(scores).add("confusion", confusion(scores.confusion()));
    rivalScores.ifPresent(other -> figures.add("previousVersion", figures(other)));
    JsonObjectBuilder settings = settings(trained.model());
    if (history.wasNeverHealthy()) {
      settings.add(NEVER_HEALTHY_LEVEL, history.bestLevel());
    }
    Provenance provenance =
        new Provenance(
            simulated
                ? Basis.SIMULATED
                : trained.usesMarks() ? Basis.USER_LABELLED : Basis.MEASURED,
            history.firstDate(),
            history.firstHeldOutDate(),
            history.lastDate(),
            history.usableDays(),
            SEED,
            settings.build().toString(),
            figures.build().toString(),
            Provenance.librariesOf("deeplearning4j"));
    return new InstallationKind.Candidate(
        provenance, trained.model().toBytes(), rivalScores.map(scores::isNoWorseThan).orElse(true));
  }

  private static JsonObjectBuilder figures(FaultScores scores) {
    return JSON.createObjectBuilder()
        .add(CLASS_ACCURACY, scores.classAccuracy())
        .add(POWER_ERROR, scores.powerError());
  }

  private static JsonObjectBuilder confusion(Confusion confusion) {
    JsonArrayBuilder counts = JSON.createArrayBuilder();
    Arrays.stream(confusion.counts())
        .forEach(row -> counts.add(JSON.createArrayBuilder(Arrays.stream(row).boxed().toList())));
    return JSON.createObjectBuilder()
        .add(
            "classes",
            JSON.createArrayBuilder(confusion.classes().stream().map(FaultClass::words).toList()))
        .add("counts", counts);
  }

  private static JsonObjectBuilder settings(FaultModel model) {
    FaultClass smallest = model.classes().smallestFault();
    JsonObjectBuilder settings =
        JSON.createObjectBuilder()
            .add("classes", model.classes().size())
            .add(COUNTS_EXACTLY, model.classes().countsExactly())
            .add(
                SMALLEST_CLASS,
                JSON.createObjectBuilder()
                    .add("kind", smallest.state().name())
                    .add("count", smallest.count()));
    model.thermometer().ifPresent(source -> settings.add(THERMOMETER, source.name()));
    return settings;
  }
}

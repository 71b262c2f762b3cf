package org.sunkeeper.ejb.trough;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.json.JsonObjectBuilder;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.trough.Anfis;
import org.sunkeeper.analytics.trough.Calibration;
import org.sunkeeper.analytics.trough.DayAnalysis;
import org.sunkeeper.analytics.trough.Estimator;
import org.sunkeeper.analytics.trough.Lesson;
import org.sunkeeper.analytics.trough.Loop;
import org.sunkeeper.analytics.trough.LoopReadings;
import org.sunkeeper.analytics.trough.LoopSamples;
import org.sunkeeper.analytics.trough.LoopTraining;
import org.sunkeeper.analytics.trough.Profile;
import org.sunkeeper.analytics.trough.TroughModel;
import org.sunkeeper.ejb.plant.InstallationKind;
import org.sunkeeper.persistence.models.Provenance;

/** Wraps the models of trough loops: the observer with its calibration, and ANFIS. */
@Stateless
@PermitAll
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class TroughModels {
  static final String ANFIS_ERROR = "anfisRmseC";
  static final String OUTLET_ERROR = "outletRmseC";

  /** The loops of a field are registered one after another, and most are built alike. */
  private static final AtomicReference<Map.@Nullable Entry<Loop, InstallationKind.Candidate>>
      LAST_FIRST_MODEL = new AtomicReference<>();

  public Optional<DayAnalysis> analyse(
      LoopDesign design, Location location, byte[] model, LocalDate date, LoopReadings readings) {
    return DayAnalysis.of(
        date,
        location,
        new LoopSamples(design.loop(), location, readings),
        TroughModel.fromBytes(model).calibration(),
        design.limit());
  }

  public List<Profile> estimate(Estimator estimator, byte[] model, List<Profile> stored) {
    TroughModel read = TroughModel.fromBytes(model);
    return stored.stream().map(one -> estimator.estimate(one, read)).toList();
  }

  /** From the collector's published curves. */
  public InstallationKind.Candidate ofDesign(Loop loop) {
    Map.Entry<Loop, InstallationKind.Candidate> last = LAST_FIRST_MODEL.get();
    if (last != null && last.getKey().equals(loop)) {
      return last.getValue();
    }
    TroughModel model = TroughModel.of(loop, Calibration.usual(loop));
    Provenance provenance =
        new Provenance(
            Basis.SIMULATED,
            null,
            null,
            null,
            0,
            TroughModel.SEED,
            settings(loop, model),
            scores(loop, model).build().toString(),
            Provenance.librariesOf("hipparchus"));
    InstallationKind.Candidate candidate =
        new InstallationKind.Candidate(provenance, model.toBytes(), true);
    LAST_FIRST_MODEL.set(Map.entry(loop, candidate));
    return candidate;
  }

  /** Calibrates on some days, oldest first, and scores it and its rival on the newest of them. */
  public InstallationKind.Candidate train(
      Loop loop, List<Lesson> lessons, boolean simulated, Optional<byte[]> rival) {
    LoopTraining training = LoopTraining.of(lessons);
    TroughModel model = TroughModel.of(loop, training.calibration());
    Optional<Double> rivalRmseC =
        rival.map(bytes -> training.rmseC(TroughModel.fromBytes(bytes).calibration()));
    JsonObjectBuilder scores = scores(loop, model).add(OUTLET_ERROR, training.heldOutRmseC());
    rivalRmseC.ifPresent(
        rmseC ->
            scores.add("previousVersion", JSON.createObjectBuilder().add(OUTLET_ERROR, rmseC)));
    Provenance provenance =
        new Provenance(
            simulated ? Basis.SIMULATED : Basis.MEASURED,
            lessons.get(0).date(),
            training.heldOut().get(0).date(),
            lessons.get(lessons.size() - 1).date(),
            lessons.size(),
            TroughModel.SEED,
            settings(loop, model),
            scores.build().toString(),
            Provenance.librariesOf("hipparchus"));
    return new InstallationKind.Candidate(
        provenance,
        model.toBytes(),
        rivalRmseC.map(rmseC -> training.heldOutRmseC() <= rmseC).orElse(true));
  }

  private static JsonObjectBuilder scores(Loop loop, TroughModel model) {
    return JSON.createObjectBuilder().add(ANFIS_ERROR, model.anfisRmseC(loop));
  }

  private static String settings(Loop loop, TroughModel model) {
    Calibration calibration = model.calibration();
    return JSON.createObjectBuilder()
        .add("opticalEfficiency", calibration.efficiency())
        .add("lossWPerM", calibration.lossFactor() * loop.referenceLossWPerM())
        .add("lossAtC", loop.referenceC())
        .add("steadyStates", Anfis.TRAINING_STATES)
        .add("clusterRadius", Anfis.RADIUS)
        .add("epochs", Anfis.EPOCHS)
        .build()
        .toString();
  }
}

package org.sunkeeper.it.additions;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.InstallationKind;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.models.Provenance;
import org.sunkeeper.persistence.plant.Installation;

/** A kind as the first release had them written. It must keep compiling and working as it is. */
@ApplicationScoped
public class FirstReleaseKind implements InstallationKind {
  @Override
  public String type() {
    return "SOLAR_POND";
  }

  @Override
  public JsonObject specification(Fields fields) {
    JsonObjectBuilder stored =
        JSON.createObjectBuilder().add("depthM", fields.number("depthM", 1, 10));
    Surface.check(fields, stored);
    return stored.build();
  }

  @Override
  public List<String> skipped(Installation installation) {
    return List.of();
  }

  @Override
  public String configuration(Installation installation) {
    return installation.specification();
  }

  @Override
  public Candidate firstModel(Installation installation) {
    return new Candidate(
        new Provenance(
            Basis.SIMULATED, null, null, null, 0, 0, "{}", "{}", Provenance.librariesOf()),
        new byte[] {1},
        true);
  }

  @Override
  public int historyDays(Installation installation) {
    return 0;
  }

  @Override
  public Attempt train(Installation installation, TimeSpan span, Optional<ModelVersion> rival) {
    return Attempt.impossible("A pond learns nothing.");
  }

  @Override
  public void analyse(Installation installation, ModelVersion model, Days changed) {}

  @Override
  public Status status(Installation installation) {
    return Status.line(
        Status.Severity.FAULT,
        "status.fault",
        OptionalDouble.empty(),
        FaultClass.modulesOut(2),
        Instant.parse("2024-06-01T10:00:00Z"));
  }

  @Override
  public Optional<Surface> surface(Installation installation) {
    return Optional.empty();
  }

  @Override
  public List<Performance> performance(Installation installation) {
    return List.of();
  }
}

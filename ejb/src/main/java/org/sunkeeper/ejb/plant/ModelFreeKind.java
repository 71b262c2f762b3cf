package org.sunkeeper.ejb.plant;

import java.util.Optional;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.plant.Installation;

/** A kind whose findings come from physics alone. No model is trained or stored for it. */
@Internal
public interface ModelFreeKind extends DescribedKind {
  /** Rebuilds the findings that depend on some changed days. */
  void analyse(Installation installation, Days changed);

  @Override
  default void analyse(Installation installation, ModelVersion model, Days changed) {
    analyse(installation, changed);
  }

  /** The registry does not ask for it. */
  @Override
  default Candidate firstModel(Installation installation) {
    throw new UnsupportedOperationException(type() + " has no model.");
  }

  @Override
  default int historyDays(Installation installation) {
    return 0;
  }

  @Override
  default Attempt train(Installation installation, TimeSpan span, Optional<ModelVersion> rival) {
    return Attempt.impossible(description().text("kind.noTraining"));
  }
}

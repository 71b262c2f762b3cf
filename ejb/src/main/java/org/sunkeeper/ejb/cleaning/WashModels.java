package org.sunkeeper.ejb.cleaning;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.Optional;
import org.sunkeeper.analytics.washes.FirstDetectors;
import org.sunkeeper.analytics.washes.Strategy;
import org.sunkeeper.analytics.washes.WashDetector;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.models.ModelVersions;
import org.sunkeeper.persistence.models.Purpose;
import org.sunkeeper.persistence.plant.Installation;

/** Wraps the wash detectors. They hold no state, so calls share them. */
@Stateless
@PermitAll
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class WashModels {
  @Inject ModelVersions versions;

  /** The detector that an installation has learned for a strategy, if it is in use. */
  public Optional<ModelVersion> own(Installation installation, Strategy strategy) {
    return versions
        .inUse(installation, Purpose.WASHES)
        .filter(version -> version.configuration().equals(strategy.name()));
  }

  /** Its own, or else the one that learned from the simulator. */
  public WashDetector inUse(Installation installation, Strategy strategy) {
    return own(installation, strategy)
        .map(version -> WashDetector.fromBytes(version.content()))
        .orElseGet(() -> FirstDetectors.of(strategy));
  }
}

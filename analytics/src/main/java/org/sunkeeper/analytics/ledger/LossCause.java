package org.sunkeeper.analytics.ledger;

import java.util.EnumSet;
import java.util.Set;
import org.sunkeeper.analytics.Internal;

/** What took some energy. Each is counted on what the ones before it leave. */
@Internal
public enum LossCause {
  SOILING,
  SHADING,
  FAULTS,
  OUTAGE,
  CURTAILMENT;

  /** The causes of episodes that can have an alarm. */
  public static Set<LossCause> ofFaults() {
    return EnumSet.of(FAULTS, OUTAGE);
  }
}

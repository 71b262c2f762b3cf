package org.sunkeeper.analytics.columns;

import java.io.Serializable;
import java.util.Set;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Quantity;

/**
 * The installation that a file is said to be of.
 *
 * @param usable the quantities that its kind can use
 * @param ratedW or 0 if it has no rating
 */
@Internal
public record Prospect(Set<Quantity> usable, double ratedW) implements Serializable {

  boolean hasOutput() {
    return usable.stream().anyMatch(Quantity::isOutput);
  }
}

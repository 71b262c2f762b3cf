package org.sunkeeper.ejb.charts;

import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.plant.Quantity;

/**
 * Something that can be drawn.
 *
 * @param id a sensor's key, or an installation's key, a colon and a finding's name. The site's own
 *     have no key.
 * @param owner its installation's name, or empty
 * @param quantity null for a finding
 */
public record Curve(
    String id, String owner, String name, @Nullable Quantity quantity, String unit, boolean daily) {
  public String label() {
    return owner.isEmpty() ? name : owner + ": " + name;
  }

  /** Whether a value holds until the next. */
  public boolean stepped() {
    return quantity != null && quantity.sampling() == Quantity.Sampling.STATE;
  }
}

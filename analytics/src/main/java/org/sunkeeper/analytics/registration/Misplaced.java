package org.sunkeeper.analytics.registration;

import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Plane;

/**
 * An irradiance sensor that does not lie as it is registered.
 *
 * @param sinceMs the first of the readings that show it
 */
@Internal
public record Misplaced(String sensor, Lies lies, Plane plane, long sinceMs) {
  /** The names are stored. */
  public enum Lies {
    IN_PLANE,
    HORIZONTAL,
    /** In a plane that is of no use to the array. */
    ELSEWHERE
  }
}

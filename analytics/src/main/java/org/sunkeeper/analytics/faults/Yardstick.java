package org.sunkeeper.analytics.faults;

import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.reference.Reference;

/**
 * The reference that an array is compared with when no sensor gives its POA irradiance at each
 * moment.
 */
public enum Yardstick {
  /** GHI, or a meter's energy beside irradiance. */
  ROUGH_SUN(0.2, 2),
  /** Other arrays at the site that face the same way. */
  NEIGHBOURS(0.1, 1),
  UNLIKE_NEIGHBOURS(0.2, 2),
  CLEAR_SKY(0.2, 2),
  /** Arrays at other sites that have the same weather. */
  @Internal
  NEARBY_SITES(0.1, 3);

  private final double smallestLoss;
  private final int daysToShow;

  Yardstick(double smallestLoss, int daysToShow) {
    this.smallestLoss = smallestLoss;
    this.daysToShow = daysToShow;
  }

  public double smallestLoss() {
    return smallestLoss;
  }

  /** How many telling days in a row a partial loss needs. */
  int daysToShow() {
    return daysToShow;
  }

  public boolean isNeighbours() {
    return this == NEIGHBOURS || this == UNLIKE_NEIGHBOURS || this == NEARBY_SITES;
  }

  Reference reference() {
    return switch (this) {
      case ROUGH_SUN -> Reference.IRRADIANCE;
      case NEIGHBOURS, UNLIKE_NEIGHBOURS, NEARBY_SITES -> Reference.NEIGHBOURS;
      case CLEAR_SKY -> Reference.CLEAR_SKY;
    };
  }
}

package org.sunkeeper.analytics.faults;

/** What an array is held against when no sensor gives the light in its plane at each moment. */
public enum Yardstick {
  /** Irradiance on the level, or a meter's energy beside irradiance. */
  ROUGH_SUN(0.2, 2),
  /** Other arrays at the site that face the same way. */
  NEIGHBOURS(0.1, 1),
  UNLIKE_NEIGHBOURS(0.2, 2),
  CLEAR_SKY(0.2, 2);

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
    return this == NEIGHBOURS || this == UNLIKE_NEIGHBOURS;
  }
}

package org.sunkeeper.analytics.trough;

import org.sunkeeper.analytics.plant.SunDirection;

/** The level axis that a trough turns about to follow the sun. */
public enum Axis {
  EAST_WEST,
  NORTH_SOUTH;

  /** The cosine of the angle between the sun and the aperture's normal, or 0 at night. */
  public double incidenceCosine(SunDirection sun) {
    double along = this == EAST_WEST ? sun.east() : sun.north();
    return sun.up() > 0 ? Math.sqrt(Math.max(0, 1 - along * along)) : 0;
  }

  /** How far above the horizon the aperture looks. When that is low, rows shade each other. */
  double elevationDegrees(SunDirection sun) {
    double across = this == EAST_WEST ? sun.north() : sun.east();
    return Math.toDegrees(Math.atan2(sun.up(), Math.abs(across)));
  }
}

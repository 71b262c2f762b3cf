package org.sunkeeper.analytics.solar;

/**
 * Rows that turn about one axis to follow the sun, by Anderson and Mikofski (2020). It holds for
 * rows on ground that is level across the axis. Angles are in degrees. A rotation is right-handed,
 * so it is positive towards the west for an axis that points south.
 *
 * @param axisAzimuth the way that the axis points, and slopes down, clockwise from north
 * @param groundCoverRatio a row's width over the distance between rows
 * @param backtracking whether the rows turn back under a low sun, so as not to shade each other
 */
public record SingleAxisTracker(
    double axisTilt,
    double axisAzimuth,
    double maxAngle,
    double groundCoverRatio,
    boolean backtracking) {

  /** For a unit vector that points at the sun. The rows lie flat at night. */
  public double rotation(double sunEast, double sunNorth, double sunUp) {
    if (sunUp <= 0) {
      return 0;
    }
    double[] across = normal(90);
    double[] flat = normal(0);
    double towardsSun =
        Math.atan2(
            sunEast * across[0] + sunNorth * across[1],
            sunEast * flat[0] + sunNorth * flat[1] + sunUp * flat[2]);
    double back =
        backtracking
            ? Math.acos(Math.min(1, Math.abs(Math.cos(towardsSun)) / groundCoverRatio))
            : 0;
    return Math.max(
        -maxAngle,
        Math.min(maxAngle, Math.toDegrees(towardsSun - Math.copySign(back, towardsSun))));
  }

  /** The modules' unit normal at a rotation, as its parts to the east, to the north and up. */
  public double[] normal(double rotation) {
    double azimuth = Math.toRadians(axisAzimuth);
    double tilt = Math.toRadians(axisTilt);
    double across = Math.sin(Math.toRadians(rotation));
    double flat = Math.cos(Math.toRadians(rotation));
    return new double[] {
      across * Math.cos(azimuth) + flat * Math.sin(tilt) * Math.sin(azimuth),
      -across * Math.sin(azimuth) + flat * Math.sin(tilt) * Math.cos(azimuth),
      flat * Math.cos(tilt)
    };
  }

  /** A rotation as an angle that is positive towards the west, and the other way round. */
  public double westward(double rotation) {
    return Math.cos(Math.toRadians(axisAzimuth)) > 1e-9 ? -rotation : rotation;
  }
}

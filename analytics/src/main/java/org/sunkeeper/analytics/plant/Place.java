package org.sunkeeper.analytics.plant;

/** A point on the earth, in degrees north and east. */
public record Place(double latitude, double longitude) {
  private static final double EARTH_RADIUS_KM = 6371;

  /** Roads are about this much longer than the great circle. */
  private static final double DETOUR = 1.3;

  public double roadKmTo(Place other) {
    double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
    double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
    double haversine =
        north * north
            + Math.cos(Math.toRadians(latitude))
                * Math.cos(Math.toRadians(other.latitude))
                * east
                * east;
    return DETOUR * 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
  }
}

package org.sunkeeper.analytics.faults;

import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.reference.NeighbourPower;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Series;

/** Another array at the site, as a witness of the weather. */
public record Neighbour(PvPlant plant, Series powerW) {
  private static final double ALIKE_FROM_COSINE = Math.cos(Math.toRadians(15));
  private static final double PEERS_FROM_COSINE = Math.cos(Math.toRadians(3));

  public static boolean areAlike(PvArray one, PvArray other) {
    return likeness(one, other) >= ALIKE_FROM_COSINE;
  }

  /**
   * Whether two have the same modules and face the same way, so that they should give the same for
   * each rated kW.
   */
  @Internal
  public static boolean arePeers(PvArray one, PvArray other) {
    return one.modulePowerW() == other.modulePowerW() && likeness(one, other) >= PEERS_FROM_COSINE;
  }

  /**
   * The cosine of the angle between their planes, and 0 for two that are mounted in different ways.
   */
  @Internal
  public static double likeness(PvArray one, PvArray other) {
    return one.mounting().equals(other.mounting()) ? one.normal().cosineTo(other.normal()) : 0;
  }

  NeighbourPower power() {
    return new NeighbourPower(plant.array(), plant.powerModel(), powerW);
  }
}

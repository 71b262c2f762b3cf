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
    return one.normal().cosineTo(other.normal()) >= ALIKE_FROM_COSINE;
  }

  /**
   * Whether two have the same modules and face the same way, so that they should give the same for
   * each rated kW.
   */
  @Internal
  public static boolean arePeers(PvArray one, PvArray other) {
    return one.modulePowerW() == other.modulePowerW()
        && one.normal().cosineTo(other.normal()) >= PEERS_FROM_COSINE;
  }

  NeighbourPower power() {
    return new NeighbourPower(plant.array(), plant.powerModel(), powerW);
  }
}

package org.sunkeeper.ejb.faults;

import java.util.List;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** Decides which sensors give an array its POA irradiance, and which its GHI. */
final class Irradiances {
  private Irradiances() {}

  static List<Sensor> inPlane(Installation array) {
    return array.sensors(Quantity.POA_IRRADIANCE);
  }

  static List<Sensor> horizontal(Installation array) {
    return array.sensors(Quantity.GHI);
  }

  /** Those that it is judged by: in its plane, or else horizontal. */
  static List<Sensor> used(Installation array) {
    return hasPoa(array) ? inPlane(array) : horizontal(array);
  }

  static boolean hasPoa(Installation array) {
    return !inPlane(array).isEmpty();
  }

  static boolean hasGhi(Installation array) {
    return !horizontal(array).isEmpty();
  }
}

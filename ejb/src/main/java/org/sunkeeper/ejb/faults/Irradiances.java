package org.sunkeeper.ejb.faults;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.plant.Mounting;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.registration.Misplaced;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/**
 * Decides which sensors give an array its POA irradiance, and which its GHI. One that was found in
 * another plane than its registered one counts for the plane that it has, or not at all.
 */
final class Irradiances {
  /** One sensor serves for planes that lie this near to its own, as on a flat roof. */
  private static final double SERVES_WITHIN_DEGREES = 25;

  private Irradiances() {}

  static List<Sensor> inPlane(Installation array) {
    return lying(array, Quantity.POA_IRRADIANCE, Misplaced.Lies.IN_PLANE);
  }

  static List<Sensor> horizontal(Installation array) {
    return lying(array, Quantity.GHI, Misplaced.Lies.HORIZONTAL);
  }

  /** Those that it is judged by: in its plane, or else horizontal. */
  static List<Sensor> used(Installation array) {
    return hasPoa(array) || !hasGhi(array) ? inPlane(array) : horizontal(array);
  }

  /** Several planes need a sensor each, unless they are nearly one. */
  static boolean hasPoa(Installation array) {
    int sensors = inPlane(array).size();
    List<Mounting.Part> planes = PvArrays.nameplate(array).mounting().planes();
    return sensors > 0
        && (sensors == planes.size()
            || planes.stream()
                .allMatch(
                    part ->
                        part.plane().degreesTo(planes.get(0).plane()) <= SERVES_WITHIN_DEGREES));
  }

  static boolean hasGhi(Installation array) {
    return !horizontal(array).isEmpty();
  }

  /** Wherever they lie. */
  static List<Sensor> all(Installation array) {
    return Stream.of(Quantity.POA_IRRADIANCE, Quantity.GHI)
        .flatMap(quantity -> array.sensors(quantity).stream())
        .toList();
  }

  /** How it departs from what is registered. Its model and findings depend on that. */
  static Stream<String> departures(Installation array) {
    List<Sensor> poa = array.sensors(Quantity.POA_IRRADIANCE);
    boolean asRegistered =
        hasPoa(array) == !poa.isEmpty()
            && used(array).equals(poa.isEmpty() ? array.sensors(Quantity.GHI) : poa);
    return asRegistered
        ? Stream.of()
        : Stream.of(
            (hasPoa(array) ? "POA" : "GHI") + used(array).stream().map(Sensor::key).toList());
  }

  /** Those that are registered so and not refuted, or else those that were found so. */
  private static List<Sensor> lying(Installation array, Quantity quantity, Misplaced.Lies lies) {
    Map<String, Misplaced.Lies> found =
        RegistrationCheck.of(array).stream()
            .flatMap(check -> check.found().misplaced().stream())
            .collect(Collectors.toMap(Misplaced::sensor, Misplaced::lies));
    List<Sensor> sound =
        array.sensors(quantity).stream().filter(one -> !found.containsKey(one.key())).toList();
    return sound.isEmpty()
        ? all(array).stream().filter(one -> found.get(one.key()) == lies).toList()
        : sound;
  }
}

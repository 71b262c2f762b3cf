package org.sunkeeper.ejb.faults;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.analytics.plant.Plane;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.registration.Misplaced;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.kinds.SensorMend;
import org.sunkeeper.ejb.plant.Links;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** The alarms and mends of irradiance sensors that do not lie as they are registered. */
final class MisplacedSensors {
  private static final Bundle TEXTS = Bundle.of(RegistrationNotices.class);
  private static final double SAME_WITHIN_DEGREES = 15;

  private MisplacedSensors() {}

  static List<Problem> problems(Installation array, Instant asOf) {
    return RegistrationCheck.of(array).stream()
        .flatMap(check -> check.found().misplaced().stream())
        .flatMap(
            found ->
                array.site().sensor(found.sensor()).stream()
                    .filter(sensor -> !isMended(sensor, found) && isAtFault(array, sensor, found))
                    .map(sensor -> problem(sensor, found, asOf)))
        .toList();
  }

  static Optional<SensorMend> mend(Installation array, Sensor sensor) {
    return RegistrationCheck.current(array).stream()
        .flatMap(check -> check.found().misplaced().stream())
        .filter(found -> found.sensor().equals(sensor.key()) && isAtFault(array, sensor, found))
        .findFirst()
        .flatMap(found -> mend(sensor, found));
  }

  private static Optional<SensorMend> mend(Sensor sensor, Misplaced found) {
    return Optional.of(found.lies())
        .filter(lies -> lies != Misplaced.Lies.ELSEWHERE)
        .map(
            lies ->
                new SensorMend(
                    lies == Misplaced.Lies.IN_PLANE ? Quantity.POA_IRRADIANCE : Quantity.GHI,
                    sensor.unit(),
                    sensor.habits(),
                    TEXTS.text("sensor.mend." + lies)));
  }

  /** The finding stays stored until the next analysis. */
  private static boolean isMended(Sensor sensor, Misplaced found) {
    return mend(sensor, found).filter(mend -> mend.quantity() == sensor.quantity()).isPresent();
  }

  /** A site's POA sensor can lie in the plane of only some of its arrays. That is no fault. */
  private static boolean isAtFault(Installation array, Sensor sensor, Misplaced found) {
    return found.lies() == Misplaced.Lies.IN_PLANE
        || array.site().installations().stream()
            .filter(other -> !other.key().equals(array.key()) && PvArrays.of(other).isPresent())
            .filter(other -> Irradiances.inPlane(other).contains(sensor))
            .map(other -> Plane.of(PvArrays.nameplate(other)))
            .noneMatch(plane -> plane.degreesTo(found.plane()) < SAME_WITHIN_DEGREES);
  }

  static String headline(Sensor sensor, Misplaced found) {
    return TEXTS.text(
        found.lies() == Misplaced.Lies.HORIZONTAL
            ? "sensor.level"
            : "sensor.tilted." + sensor.quantity(),
        found.plane().tilt(),
        found.plane().azimuth());
  }

  private static Problem problem(Sensor sensor, Misplaced found, Instant asOf) {
    return new Problem(
        AlarmKind.FAILED_SENSOR,
        sensor.key(),
        Instant.ofEpochMilli(found.sinceMs()),
        asOf,
        Problem.Phase.PRESENT,
        new Problem.Account(
            Urgency.CHECK,
            headline(sensor, found),
            TEXTS.text("sensor.advice." + found.lies()),
            Links.to(sensor),
            0,
            null,
            null));
  }
}

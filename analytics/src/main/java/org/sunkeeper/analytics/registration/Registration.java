package org.sunkeeper.analytics.registration;

import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Plane;
import org.sunkeeper.analytics.plant.PlaneFit;
import org.sunkeeper.analytics.plant.PlaneSearch;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.SunCheck;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Stamping;

/**
 * What an array's clear days say against the way it is registered. What is empty is not
 * contradicted, which is less than confirmed.
 *
 * @param stamping what the stamps of its power stand for, if not what is registered
 */
@Internal
public record Registration(
    Shape shape,
    Optional<Plane> plane,
    OptionalDouble ratedW,
    Optional<ClockError> clock,
    Optional<Stamping> stamping,
    List<Misplaced> misplaced) {

  /** Finer readings tell no more. */
  public static final Duration RESOLUTION = Duration.ofMinutes(15);

  private static final int LEAST_FORTNIGHTS = 2;

  /** What its clear days look like. The names are stored. */
  public enum Shape {
    TOO_FEW_DAYS,
    /** Clouds, shade or several planes. */
    UNCLEAR,
    TRACKER,
    FIXED_PLANE,
    /** It is registered with a tracker or several planes, so no plane is searched for. */
    NOT_ONE_PLANE
  }

  /** The likely zones are tried first for a clock that is wrong. */
  public static Registration of(
      PvArray array, Location location, Series powerW, List<Light> lights, List<ZoneId> likely) {
    SunCheck sun = new SunCheck(powerW, location);
    Optional<ClockError> clock = ClockError.of(sun, location, likely);
    PlaneSearch search = sun.planesOfPower();
    if (search.fortnights() < LEAST_FORTNIGHTS) {
      return new Registration(
          Shape.TOO_FEW_DAYS,
          Optional.empty(),
          OptionalDouble.empty(),
          clock,
          Optional.empty(),
          List.of());
    }
    if (!array.isOnePlane()) {
      return new Registration(
          Shape.NOT_ONE_PLANE,
          Optional.empty(),
          array.mounting().tracker() == null
              ? OptionalDouble.empty()
              : Rating.betterW(search.tracking(), search.tracking(), array.ratedPowerW()),
          clock,
          Optional.empty(),
          List.of());
    }
    Plane registered = Plane.of(array);
    ArrayPlane own = new ArrayPlane(search, registered);
    Optional<PlaneFit> better = own.better();
    Optional<Stamping> stamping = Optional.empty();
    List<Misplaced> misplaced = new ArrayList<>();
    for (Light light : lights) {
      SunCheck check = new SunCheck(light.wm2(), location);
      stamping = stamping.or(() -> ClockError.stamping(powerW, sun, check));
      PlaneSearch planes = check.planesOfLight();
      Plane real = better.map(PlaneFit::plane).orElse(registered);
      PlaneFit found =
          planes.fortnights() < LEAST_FORTNIGHTS
              ? null
              : SensorPlane.of(planes, light.horizontal() ? Plane.HORIZONTAL : real, real)
                  .orElse(null);
      if (found == null) {
        continue;
      }
      Misplaced sensor = misplaced(light, found, real);
      if (light.horizontal() || own.rejects(sensor.plane(), real)) {
        misplaced.add(sensor);
      } else if (better.isEmpty() && own.prefers(sensor.plane())) {
        // The sensor does lie in the array's plane, and that plane is registered wrongly.
        better = Optional.of(own.at(sensor.plane()));
      } else if (sensor.lies() == Misplaced.Lies.HORIZONTAL && found.hasMostOfAYear()) {
        // Horizontal sensors are common, and horizontal arrays are not.
        misplaced.add(sensor);
      }
    }
    return new Registration(
        own.tracks() ? Shape.TRACKER : own.best.fits() ? Shape.FIXED_PLANE : Shape.UNCLEAR,
        better.map(PlaneFit::plane),
        own.tracks()
            ? Rating.betterW(search.tracking(), search.tracking(), array.ratedPowerW())
            : Rating.betterW(better.orElse(own.registered), own.best, array.ratedPowerW()),
        clock,
        stamping,
        misplaced);
  }

  private static Misplaced misplaced(Light light, PlaneFit found, Plane array) {
    Plane plane = found.plane();
    Misplaced.Lies lies =
        plane.equals(array)
            ? Misplaced.Lies.IN_PLANE
            : plane.equals(Plane.HORIZONTAL) ? Misplaced.Lies.HORIZONTAL : Misplaced.Lies.ELSEWHERE;
    return new Misplaced(
        light.sensor(),
        lies,
        lies == Misplaced.Lies.ELSEWHERE ? plane.rounded() : plane,
        found.fortnights().get(0).timeMs());
  }
}

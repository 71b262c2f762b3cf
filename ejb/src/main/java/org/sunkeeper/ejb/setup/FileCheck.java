package org.sunkeeper.ejb.setup;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.SunCheck;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.analytics.quality.Quality;
import org.sunkeeper.analytics.readings.EnergyIntervals;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.kinds.RatedPlane;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;

/** Compares a file's readings with the sun and the nameplate. */
final class FileCheck {
  private static final double MOST_SHARE_OF_RATING = 1.5;
  private static final double LEAST_SHARE_OF_RATING = 0.03;

  private final Site site;
  private final Function<Installation, Optional<RatedPlane>> planes;
  private final TrialReadings read;
  private final Set<String> misread;

  /** The sensors with the misread keys wait for a mend, and say nothing until then. */
  FileCheck(
      Site site,
      Function<Installation, Optional<RatedPlane>> planes,
      TrialReadings read,
      Set<String> misread) {
    this.site = site;
    this.planes = planes;
    this.read = read;
    this.misread = misread;
  }

  List<Concern> concerns(Supplier<ZoneId> zoneOfPlace, Instant now) {
    List<Concern> concerns = new ArrayList<>();
    site.sensors().stream()
        .filter(sensor -> read.whole() && read.of(sensor).size() == 0)
        .forEach(
            sensor -> concerns.add(new Concern(Concern.Kind.NO_READINGS, sensor.key(), "", 0)));
    site.sensors().forEach(sensor -> unit(sensor).ifPresent(concerns::add));
    Optional<SunCheck> sun =
        site.sensors().stream()
            .filter(sensor -> isLight(sensor) || isOutput(sensor))
            .sorted(Comparator.comparing(sensor -> !isLight(sensor)))
            .map(sensor -> new SunCheck(level(sensor), site.location()))
            .filter(SunCheck::hasDays)
            .findFirst();
    Optional<Concern> clock = sun.flatMap(check -> clock(check, zoneOfPlace.get(), now));
    clock.ifPresentOrElse(
        concerns::add,
        () -> site.installations().forEach(one -> azimuth(one).ifPresent(concerns::add)));
    return concerns;
  }

  private Optional<Concern> clock(SunCheck check, ZoneId ofPlace, Instant now) {
    ZoneId winter =
        ZoneId.ofOffset("UTC", site.location().zone().getRules().getStandardOffset(now));
    return check
        .betterZone(
            List.of(
                ofPlace, winter, ZoneId.ofOffset("UTC", ofPlace.getRules().getStandardOffset(now))))
        .map(
            zone ->
                new Concern(
                    zone.equals(winter) ? Concern.Kind.NO_SUMMER_TIME : Concern.Kind.WRONG_ZONE,
                    "",
                    zone.getId(),
                    check.hoursLate()));
  }

  private Optional<Concern> unit(Sensor sensor) {
    OptionalDouble fullScale =
        isLight(sensor)
            ? OptionalDouble.of(1000)
            : isOutput(sensor)
                ? site.installations().stream()
                    .filter(one -> one.sensors(sensor.quantity()).contains(sensor))
                    .flatMap(one -> planes.apply(one).stream())
                    .mapToDouble(RatedPlane::ratedW)
                    .findFirst()
                : OptionalDouble.empty();
    double top = fullScale.isEmpty() ? 0 : Quantiles.of(level(sensor).values(), 0.99);
    if (!(top > 0)) {
      return Optional.empty();
    }
    long parts =
        isLight(sensor)
            ? 1
            : site.sensors().stream()
                .filter(
                    other ->
                        other.quantity() == sensor.quantity()
                            && other.installation().equals(sensor.installation()))
                .count();
    ToDoubleFunction<Unit> share = unit -> parts * unit.toBase(top) / fullScale.orElseThrow();
    Predicate<Unit> fits =
        unit ->
            share.applyAsDouble(unit) >= LEAST_SHARE_OF_RATING
                && share.applyAsDouble(unit) <= MOST_SHARE_OF_RATING;
    if (fits.test(sensor.unit())) {
      return Optional.empty();
    }
    return sensor.quantity().units().stream()
        .filter(fits)
        .findFirst()
        .map(unit -> new Concern(Concern.Kind.WRONG_UNIT, sensor.key(), unit.symbol(), top))
        .or(
            () ->
                Optional.of(
                        new Concern(
                            Concern.Kind.NAMEPLATE,
                            sensor.key(),
                            "",
                            share.applyAsDouble(sensor.unit())))
                    .filter(one -> !isLight(sensor)));
  }

  private Optional<Concern> azimuth(Installation installation) {
    return planes
        .apply(installation)
        .flatMap(
            plane ->
                site.sensors().stream()
                    .filter(
                        sensor ->
                            isOutput(sensor)
                                && installation.sensors(sensor.quantity()).contains(sensor))
                    .findFirst()
                    .flatMap(
                        sensor ->
                            new SunCheck(level(sensor), site.location())
                                .betterAzimuth(plane.tilt(), plane.azimuth()).stream()
                                    .mapToObj(
                                        better ->
                                            new Concern(
                                                Concern.Kind.WRONG_AZIMUTH,
                                                installation.key(),
                                                Integer.toString(better),
                                                plane.azimuth()))
                                    .findFirst()));
  }

  /** Power or irradiance in the sensor's own unit, or its energy per hour. */
  private Series level(Sensor sensor) {
    Series received =
        misread.contains(sensor.key())
            ? Series.EMPTY
            : read.of(sensor).map(value -> value * sensor.habits().factor());
    // In the base unit, since its own may be the wrong one.
    Series usable =
        Quality.of(
                received,
                isLight(sensor) ? Quantity.AC_POWER : sensor.quantity(),
                Quantity.AC_POWER.units().get(0),
                site.location())
            .usable();
    return switch (sensor.quantity().sampling()) {
      case COUNT -> EnergyIntervals.ofCounter(usable, 0).meanPowerW();
      case AMOUNT -> EnergyIntervals.ofAmounts(usable, sensor.stamping()).meanPowerW();
      case LEVEL, EVENTS, STATE -> sensor.stamping().centred(usable);
    };
  }

  private static boolean isLight(Sensor sensor) {
    return sensor.quantity().course() == Quantity.Course.SUNLIGHT;
  }

  private static boolean isOutput(Sensor sensor) {
    return sensor.quantity().isOutput();
  }
}

package org.sunkeeper.ejb.readings;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.quality.Flag;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.readings.Horizon;
import org.sunkeeper.persistence.readings.Readings;

/** A sensor's readings as they were received. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class SensorReadings {
  private static final int DAYS_PER_READ = 16;

  @Inject Access access;
  @Inject Readings readings;
  @Inject Measurements measurements;
  @Inject Horizon horizon;

  /** The flag is null for a good value. */
  public record Received(OffsetDateTime time, double value, @Nullable Flag flag)
      implements Serializable {}

  /** The stream reads some days at a time as it is consumed, so it may be of any length. */
  public Stream<Received> list(String siteKey, String sensorKey, TimeSpan.Bounds bounds) {
    Site site = access.site(siteKey);
    Sensor sensor = site.sensor(sensorKey).orElseThrow(() -> Refusal.notFound("sensor", sensorKey));
    // The flags depend on them, and the stream is read after this transaction has ended.
    site.installations();
    TimeSpan span = bounds.in(site.location().zone());
    Instant future = horizon.future();
    return Stream.concat(
        parts(sensor, span.within(new TimeSpan(span.from(), future)))
            .flatMap(part -> checked(sensor, part)),
        parts(sensor, span.within(new TimeSpan(future, span.to())))
            .flatMap(part -> ahead(sensor, part)));
  }

  /** Those that an earlier release took although their time has not come. */
  public Stream<Received> inFuture(String siteKey, String sensorKey) {
    return list(siteKey, sensorKey, new TimeSpan.Bounds(horizon.future().toString(), null));
  }

  private Stream<TimeSpan> parts(Sensor sensor, TimeSpan span) {
    if (!span.from().isBefore(span.to())) {
      return Stream.empty();
    }
    Days days = span.days(ZoneOffset.UTC);
    return Days.blocksOf(readings.storedDays(sensor, days.first(), days.last()), DAYS_PER_READ)
        .stream()
        .map(block -> TimeSpan.of(block, ZoneOffset.UTC).within(span));
  }

  private Stream<Received> checked(Sensor sensor, TimeSpan part) {
    CheckedReadings checked = measurements.checked(sensor, part);
    Series series = checked.received();
    return IntStream.range(
            series.indexFrom(part.from().toEpochMilli()),
            series.indexFrom(part.to().toEpochMilli()))
        .mapToObj(i -> received(sensor, series, i, checked.quality().flag(i)));
  }

  private Stream<Received> ahead(Sensor sensor, TimeSpan part) {
    Series series = readings.readStored(sensor, part.from(), part.to());
    return IntStream.range(0, series.size())
        .mapToObj(i -> received(sensor, series, i, Flag.FUTURE));
  }

  private static Received received(Sensor sensor, Series series, int index, @Nullable Flag flag) {
    return new Received(
        OffsetDateTime.ofInstant(
            Instant.ofEpochMilli(series.timesMs()[index]), sensor.site().location().zone()),
        series.values()[index],
        flag);
  }
}

package org.sunkeeper.ejb.readings;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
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
import org.sunkeeper.persistence.readings.Readings;

/** A sensor's readings as they were received. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class SensorReadings {
  private static final int DAYS_PER_READ = 16;

  @Inject Access access;
  @Inject Readings readings;
  @Inject Measurements measurements;

  /** The flag is null for a good value. */
  public record Received(OffsetDateTime time, double value, @Nullable Flag flag) {}

  /** The stream reads some days at a time as it is consumed, so it may be of any length. */
  public Stream<Received> list(String siteKey, String sensorKey, TimeSpan.Bounds bounds) {
    Site site = access.site(siteKey);
    Sensor sensor = site.sensor(sensorKey).orElseThrow(() -> Refusal.notFound("sensor", sensorKey));
    ZoneId zone = site.location().zone();
    TimeSpan span = bounds.in(zone);
    Days days = span.days(ZoneOffset.UTC);

    return Days.blocksOf(readings.days(sensor, days.first(), days.last()), DAYS_PER_READ).stream()
        .map(block -> TimeSpan.of(block, ZoneOffset.UTC).within(span))
        .flatMap(
            part -> {
              CheckedReadings checked = measurements.checked(sensor, part);
              Series series = checked.received();
              return IntStream.range(
                      series.indexFrom(part.from().toEpochMilli()),
                      series.indexFrom(part.to().toEpochMilli()))
                  .mapToObj(
                      i ->
                          new Received(
                              Instant.ofEpochMilli(series.timesMs()[i])
                                  .atZone(zone)
                                  .toOffsetDateTime(),
                              series.values()[i],
                              checked.quality().flag(i)));
            });
  }
}

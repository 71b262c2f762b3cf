package org.sunkeeper.ejb.readings;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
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

  /** The flag says why analyses leave the value out. */
  public record Received(OffsetDateTime time, double value, @Nullable String flag) {}

  /** The stream reads some days at a time as it is consumed, so it may be of any length. */
  public Stream<Received> list(String siteKey, String sensorKey, TimeSpan.Bounds bounds) {
    Site site = access.site(siteKey);
    Sensor sensor = site.sensor(sensorKey).orElseThrow(() -> Refusal.notFound("sensor", sensorKey));
    ZoneId zone = site.location().zone();
    TimeSpan span = bounds.in(zone);
    Days days = span.days(ZoneOffset.UTC);
    DoubleUnaryOperator usable = sensor.toUsable();
    return Days.blocksOf(readings.days(sensor, days.first(), days.last()), DAYS_PER_READ).stream()
        .map(block -> TimeSpan.of(block, ZoneOffset.UTC).within(span))
        .map(part -> readings.read(sensor, part.from(), part.to()))
        .flatMap(
            series ->
                IntStream.range(0, series.size())
                    .mapToObj(
                        i ->
                            new Received(
                                Instant.ofEpochMilli(series.timesMs()[i])
                                    .atZone(zone)
                                    .toOffsetDateTime(),
                                series.values()[i],
                                Double.isNaN(usable.applyAsDouble(series.values()[i]))
                                    ? "OUT_OF_RANGE"
                                    : null)));
  }
}

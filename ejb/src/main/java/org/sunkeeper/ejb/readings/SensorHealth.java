package org.sunkeeper.ejb.readings;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.quality.Completeness;
import org.sunkeeper.analytics.quality.Flag;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.SearchWords;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.Horizon;
import org.sunkeeper.persistence.readings.Readings;

/** How a site's sensors have done over a week. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class SensorHealth {
  public static final int PAGE_SENSORS = 25;

  private static final int WEEK_DAYS = 7;

  @Inject Access access;
  @Inject Sites sites;
  @Inject Clock clock;
  @Inject Readings readings;
  @Inject Measurements measurements;
  @Inject Horizon horizon;

  /**
   * One sensor's week.
   *
   * @param completeness NaN if it has no reading
   */
  public record Line(
      String key,
      Quantity quantity,
      String owner,
      String column,
      String unit,
      @Nullable Instant latest,
      double latestValue,
      double completeness,
      Map<Flag, Long> flags) {}

  /** A sensor's readings as they were received, and those among them that have a flag. */
  public record Plot(Line line, Series received, List<@Nullable Flag> flags) {}

  /** {@code inFuture} has the keys of the sensors with readings whose time has not come. */
  public record Week(
      String siteKey,
      String siteName,
      ZoneId zone,
      Days days,
      List<Line> lines,
      int page,
      int pages,
      @Nullable Plot plot,
      List<String> inFuture) {}

  /**
   * Without a date, the week ends with the site's newest reading. Without a key, a sensor is
   * chosen.
   */
  public Week week(
      String siteKey, @Nullable LocalDate last, int wantedPage, String plottedKey, String search) {
    Site site = access.site(siteKey);
    Location location = site.location();
    List<Sensor> sensors =
        search.isBlank()
            ? site.sensors()
            : sites.sensorsLike(site, SearchWords.of(search), Integer.MAX_VALUE);
    Instant newest =
        readings.latest(site).values().stream()
            .max(Comparator.naturalOrder())
            .orElseGet(clock::instant);
    LocalDate end =
        Objects.requireNonNullElseGet(last, () -> location.dateOf(newest.toEpochMilli()));
    Days days = new Days(end.minusDays(WEEK_DAYS - 1), end);
    TimeSpan span =
        TimeSpan.of(days, location.zone())
            .within(new TimeSpan(TimeSpan.ALL.from(), newest.plusMillis(1)));
    int pages = Math.max(1, (sensors.size() + PAGE_SENSORS - 1) / PAGE_SENSORS);
    int page = Math.max(1, Math.min(pages, wantedPage));
    List<Sensor> listed =
        sensors.stream().skip((page - 1L) * PAGE_SENSORS).limit(PAGE_SENSORS).toList();
    Optional<Sensor> plotted =
        site.sensor(plottedKey)
            .or(
                () ->
                    listed.stream()
                        .min(Comparator.comparing(sensor -> !sensor.quantity().addsUp())));
    return new Week(
        site.key(),
        site.name(),
        location.zone(),
        days,
        listed.stream().map(sensor -> plot(sensor, span).line).toList(),
        page,
        pages,
        plotted.map(sensor -> plot(sensor, span)).orElse(null),
        inFuture(site));
  }

  private List<String> inFuture(Site site) {
    Map<Long, Instant> stored = readings.latestStored(site);
    Instant limit = horizon.latest();
    return site.sensors().stream()
        .filter(sensor -> stored.getOrDefault(sensor.id(), limit).isAfter(limit))
        .map(Sensor::key)
        .toList();
  }

  private Plot plot(Sensor sensor, TimeSpan span) {
    long fromMs = span.from().toEpochMilli();
    long toMs = Math.max(fromMs, span.to().toEpochMilli());
    CheckedReadings checked =
        measurements.checked(sensor, new TimeSpan(span.from(), Instant.ofEpochMilli(toMs)));
    List<@Nullable Flag> flags = new ArrayList<>();
    IntStream.range(checked.received().indexFrom(fromMs), checked.received().indexFrom(toMs))
        .forEach(i -> flags.add(checked.quality().flag(i)));
    Optional<Instant> latest = readings.latest(sensor);
    Series usable = checked.quality().usable().between(fromMs, toMs).usable();
    boolean isNew =
        readings
            .days(
                sensor,
                Days.ALL.first(),
                LocalDate.ofInstant(span.from(), ZoneOffset.UTC).minusDays(1))
            .isEmpty();
    Series received = checked.received().between(fromMs, toMs);
    Line line =
        new Line(
            sensor.key(),
            sensor.quantity(),
            sensor.installation().map(Installation::name).orElse(""),
            sensor.column(),
            sensor.unit().symbol(),
            latest.orElse(null),
            latest
                .map(
                    time ->
                        Arrays.stream(readings.read(sensor, time, time.plusMillis(1)).values())
                            .findFirst()
                            .orElse(Double.NaN))
                .orElse(Double.NaN),
            latest.isEmpty()
                ? Double.NaN
                : Completeness.of(
                    usable.timesMs(),
                    isNew && received.size() > 0 ? received.timesMs()[0] : fromMs,
                    toMs,
                    sensor.quantity(),
                    sensor.site().location()),
            flags.stream()
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(flag -> flag, TreeMap::new, Collectors.counting())));
    return new Plot(line, received, flags);
  }
}

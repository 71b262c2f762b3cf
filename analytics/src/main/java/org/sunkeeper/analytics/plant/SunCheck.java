package org.sunkeeper.analytics.plant;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.readings.Series;

/** Holds readings that follow the sun against the sun itself. */
public final class SunCheck {
  private static final long HOUR_MS = Duration.ofHours(1).toMillis();
  private static final long DAY_MS = 24 * HOUR_MS;

  /** The sky's light reaches any plane, so so low a level is passed alike at dawn and dusk. */
  private static final double DAWN_SHARE = 0.015;

  private static final long SHORTER_BY_MS = Duration.ofMinutes(90).toMillis();

  /** If fewer days show their dawn and dusk, those are the odd ones. */
  private static final double TYPICAL_SHARE = 0.15;

  private static final double WRONG_FROM_HOURS = 0.65;
  private static final double RIGHT_WITHIN_HOURS = 0.45;
  private static final double WRONG_AZIMUTH_FROM = 35;

  private final Location location;
  private final Series usable;

  /** Its whole days, each cut in the night. */
  private final List<Series> days = new ArrayList<>();

  /** The readings are of power or irradiance, and their times were read in the location's zone. */
  public SunCheck(Series read, Location location) {
    this.location = location;
    usable = read.usable();
    long nightMs = darkestTimeMs(usable);
    double top = Quantiles.of(usable.values(), 0.99);
    Arrays.stream(usable.timesMs())
        .map(timeMs -> Math.floorDiv(timeMs - nightMs, DAY_MS))
        .distinct()
        .mapToObj(day -> usable.between(day * DAY_MS + nightMs, (day + 1) * DAY_MS + nightMs))
        .filter(day -> isWhole(day, top))
        .forEach(days::add);
  }

  /** Half a day from the readings' centre of weight around the clock. */
  private static long darkestTimeMs(Series read) {
    ToDoubleFunction<DoubleUnaryOperator> sum =
        wave ->
            IntStream.range(0, read.size())
                .mapToDouble(
                    i ->
                        Math.max(0, read.values()[i])
                            * wave.applyAsDouble(2 * Math.PI * read.timesMs()[i] / DAY_MS))
                .sum();
    return Math.round(
            Math.atan2(sum.applyAsDouble(Math::sin), sum.applyAsDouble(Math::cos))
                / (2 * Math.PI)
                * DAY_MS)
        + DAY_MS / 2;
  }

  private static boolean isWhole(Series day, double top) {
    double most = StatUtils.max(day.values());
    return day.size() >= 8
        && most > 0.3 * top
        && Math.max(day.values()[0], day.values()[day.size() - 1]) < 0.1 * most;
  }

  public boolean hasDays() {
    return !days.isEmpty();
  }

  /** How much later than the sun's the middle of a typical day comes. */
  public double hoursLate() {
    return Quantiles.median(hoursLate(days, location.zone()));
  }

  /**
   * The first of some zones, or else a fixed offset, that puts the days where the sun is. Empty if
   * they are there already.
   */
  public Optional<ZoneId> betterZone(List<ZoneId> likely) {
    if (days.isEmpty() || misfitHours(location.zone()) < WRONG_FROM_HOURS) {
      return Optional.empty();
    }
    Stream<ZoneId> fixed =
        IntStream.rangeClosed(-12, 14)
            .<ZoneId>mapToObj(hours -> ZoneId.ofOffset("UTC", ZoneOffset.ofHours(hours)))
            .sorted(Comparator.comparing(this::misfitHours));
    return Stream.concat(likely.stream(), fixed)
        .filter(zone -> misfitHours(zone) < RIGHT_WITHIN_HOURS)
        .findFirst();
  }

  /** That of its worse days, since a clock without summer time is right for half the year. */
  private double misfitHours(ZoneId zone) {
    return Quantiles.of(Arrays.stream(hoursLate(days, zone)).map(Math::abs).toArray(), 0.7);
  }

  private double[] hoursLate(List<Series> some, ZoneId zone) {
    return some.stream()
        .mapToDouble(
            day -> {
              long middleMs =
                  Instant.ofEpochMilli(middleMs(day))
                      .atZone(location.zone())
                      .withZoneSameLocal(zone)
                      .toInstant()
                      .toEpochMilli();
              return Math.IEEEremainder(
                      (double) (middleMs - noonMs(location.dateOf(middleMs))), (double) DAY_MS)
                  / HOUR_MS;
            })
        .toArray();
  }

  /** Halfway from its dawn to its dusk. */
  private static long middleMs(Series day) {
    return (edgeMs(day, 1) + edgeMs(day, -1)) / 2;
  }

  /**
   * Its dawn, or backwards its dusk. The first two readings in the light are extended to zero,
   * since hourly ones would place it no better than to the hour.
   */
  private static long edgeMs(Series day, int direction) {
    double[] values = day.values();
    double dawn = DAWN_SHARE * StatUtils.max(values);
    int first = direction > 0 ? 0 : values.length - 1;
    while (values[first] <= dawn) {
      first += direction;
    }
    int second = Math.max(0, Math.min(values.length - 1, first + direction));
    long stepMs = Math.min(HOUR_MS, Math.abs(day.timesMs()[second] - day.timesMs()[first]));
    double steps = values[first] / Math.max(values[first], values[second] - values[first]);
    return day.timesMs()[first] - direction * Math.round(steps * stepMs);
  }

  /** The sun moves west by about the cosine of its declination for each radian of the hour. */
  private long noonMs(LocalDate date) {
    long roughMs = location.solarNoonMs(date);
    return roughMs
        + Math.round(SunDirection.at(location, roughMs).east() / 0.96 / (2 * Math.PI) * DAY_MS);
  }

  /** An azimuth that explains an array's clear days far better than the given one, if any does. */
  public OptionalInt betterAzimuth(double tilt, double azimuth) {
    PlaneSearch search = planesOfPower();
    if (search.fortnights() == 0) {
      return OptionalInt.empty();
    }
    PlaneFit best = search.bestAzimuth(tilt);
    boolean wrong =
        Math.abs(Math.IEEEremainder(best.plane().azimuth() - azimuth, 360)) >= WRONG_AZIMUTH_FROM
            && best.refutes(search.at(new Plane(tilt, azimuth)));
    return wrong ? OptionalInt.of((int) best.plane().azimuth()) : OptionalInt.empty();
  }

  @Internal
  public Lateness lateness() {
    List<Series> lasting = days.stream().filter(this::lastsAsTheSun).toList();
    long logged = Arrays.stream(usable.timesMs()).map(timeMs -> timeMs / DAY_MS).distinct().count();
    List<Series> full = lasting.size() >= TYPICAL_SHARE * logged ? lasting : List.of();
    return new Lateness(
        full.stream().mapToLong(SunCheck::middleMs).toArray(), hoursLate(full, location.zone()));
  }

  /** A late start or a hill in the east also moves the middle of a day, but shortens it. */
  private boolean lastsAsTheSun(Series day) {
    long noonMs = noonMs(location.dateOf(middleMs(day)));
    long halfMs = (edgeMs(day, -1) - edgeMs(day, 1) + SHORTER_BY_MS) / 2;
    return SunDirection.at(location, noonMs + halfMs).up() <= 0;
  }

  /** For the output of modules. */
  @Internal
  public PlaneSearch planesOfPower() {
    return new PlaneSearch(usable, location, lateness(), true);
  }

  /** For the readings of an irradiance sensor. */
  @Internal
  public PlaneSearch planesOfLight() {
    return new PlaneSearch(usable, location, lateness(), false);
  }
}

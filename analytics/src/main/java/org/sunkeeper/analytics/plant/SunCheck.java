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
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.solar.ClearSky;

/** Holds readings that follow the sun against the sun itself, before anything is stored. */
public final class SunCheck {
  private static final long HOUR_MS = Duration.ofHours(1).toMillis();
  private static final long DAY_MS = 24 * HOUR_MS;

  /** The sky's light reaches any plane, so so low a level is passed alike at dawn and dusk. */
  private static final double DAWN_SHARE = 0.015;

  private static final double WRONG_FROM_HOURS = 0.65;
  private static final double RIGHT_WITHIN_HOURS = 0.45;
  private static final double WRONG_AZIMUTH_FROM = 35;
  private static final int CLEAREST_DAYS = 8;

  private final Location location;

  /** Its whole days, each cut in the night. */
  private final List<Series> days = new ArrayList<>();

  /** The readings are of power or irradiance, and their times were read in the location's zone. */
  public SunCheck(Series read, Location location) {
    this.location = location;
    Series usable = read.usable();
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
    return Quantiles.median(hoursLate(location.zone()));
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
    return Quantiles.of(Arrays.stream(hoursLate(zone)).map(Math::abs).toArray(), 0.7);
  }

  private double[] hoursLate(ZoneId zone) {
    return days.stream()
        .mapToDouble(
            day -> {
              double dawn = DAWN_SHARE * StatUtils.max(day.values());
              LongSummaryStatistics lit =
                  IntStream.range(0, day.size())
                      .filter(i -> day.values()[i] > dawn)
                      .mapToLong(i -> day.timesMs()[i])
                      .summaryStatistics();
              long middleMs =
                  Instant.ofEpochMilli((lit.getMin() + lit.getMax()) / 2)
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

  /** The sun moves west by about the cosine of its declination for each radian of the hour. */
  private long noonMs(LocalDate date) {
    long roughMs = location.solarNoonMs(date);
    return roughMs
        + Math.round(SunDirection.at(location, roughMs).east() / 0.96 / (2 * Math.PI) * DAY_MS);
  }

  /** An azimuth that explains the clearest days far better than the given one, if there is one. */
  public OptionalInt betterAzimuth(double tilt, double azimuth) {
    List<Series> clearest =
        days.stream()
            .filter(day -> roughness(day) < 1.15)
            .sorted(Comparator.comparing(SunCheck::roughness))
            .limit(CLEAREST_DAYS)
            .toList();
    if (clearest.isEmpty()) {
      return OptionalInt.empty();
    }
    List<List<SunDirection>> suns =
        clearest.stream()
            .map(
                day ->
                    Arrays.stream(day.timesMs())
                        .mapToObj(timeMs -> SunDirection.at(location, timeMs))
                        .toList())
            .toList();
    DoubleUnaryOperator misfit =
        facing ->
            Quantiles.median(
                IntStream.range(0, clearest.size())
                    .mapToDouble(
                        i ->
                            misfit(
                                clearest.get(i), suns.get(i), SunDirection.towards(tilt, facing)))
                    .toArray());
    int best =
        IntStream.range(0, 72)
            .map(step -> 5 * step)
            .boxed()
            .min(Comparator.comparingDouble((Integer facing) -> misfit.applyAsDouble(facing)))
            .orElseThrow();
    boolean wrong =
        Math.abs(Math.IEEEremainder(best - azimuth, 360)) >= WRONG_AZIMUTH_FROM
            && misfit.applyAsDouble(best) < misfit.applyAsDouble(azimuth) / 2.5;
    return wrong ? OptionalInt.of(best) : OptionalInt.empty();
  }

  /** 1 for a day that rises once and falls once. */
  private static double roughness(Series day) {
    return IntStream.range(1, day.size())
            .mapToDouble(i -> Math.abs(day.values()[i] - day.values()[i - 1]))
            .sum()
        / (2 * StatUtils.max(day.values()));
  }

  /**
   * The angle between a day's curve and a clear sky's on a plane, so that their sizes do not count.
   */
  private static double misfit(Series day, List<SunDirection> suns, SunDirection normal) {
    double[] clear = new double[suns.size()];
    for (int i = 0; i < clear.length; i++) {
      SunDirection sun = suns.get(i);
      clear[i] =
          sun.up() > 0
              ? Transposition.poaWm2(
                  ClearSky.haurwitzGhiWm2(sun.up()), sun, normal, day.timesMs()[i])
              : 1e-6;
    }
    return Math.acos(Math.min(1, MathArrays.cosAngle(clear, day.values())));
  }
}

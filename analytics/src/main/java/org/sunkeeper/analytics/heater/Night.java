package org.sunkeeper.analytics.heater;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.stat.StatUtils;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.readings.Series;

/**
 * One night's cooling, and the heat loss coefficient in W/(m³·K) of its quiet parts.
 *
 * @param fittedC for each sample, and NaN where it was left out
 */
public record Night(TankSamples samples, double[] fittedC, Measured coefficient) {
  public static final double LEAST_DIFFERENCE_K = 12;

  private static final double W_M3_K_PER_HOURLY_SHARE = HeaterPhysics.WATER_J_PER_M3_K / 3600;

  /** The tubes go on giving heat for a while after sunset. */
  private static final long DUSK_MS = Duration.ofMinutes(45).toMillis();

  private static final double LEAST_HOURS = 3;
  private static final double LEAST_PART_HOURS = 1.25;
  private static final int FEWEST_SAMPLES = 6;

  /** The water needs this long to come to rest after a draw or the heater. */
  private static final double SETTLING_HOURS = 0.2;

  /** No tank loses less than the least. One that falls faster than the most is being drawn. */
  private static final double LEAST_W_M3_K = 1;

  private static final double MOST_W_M3_K = 150;

  /** Over fewer steps of the thermometer, its rounding tilts the line. */
  private static final double FEWEST_STEPS = 5;

  private static final double PARTS_AGREE_WITHIN = 0.08;
  private static final double MOST_ERROR_SHARE = 0.02;

  /** What two ordinary thermometers may be off against each other. */
  private static final double DIFFERENCE_ERROR_K = 0.4;

  /** The night that begins on a date's evening. Empty if the tank has no reading in the dark. */
  public static Optional<Night> of(LocalDate date, Location location, Series tankC, Series airC) {
    long noonMs = location.solarNoonMs(date);
    TankSamples all =
        TankSamples.of(tankC.between(noonMs, noonMs + Duration.ofDays(1).toMillis()), airC);
    TankSamples dark =
        all.where(
            i ->
                LongStream.of(0, DUSK_MS)
                    .allMatch(ago -> SunDirection.at(location, all.timesMs()[i] - ago).up() < 0));
    if (dark.size() == 0) {
      return Optional.empty();
    }
    TankSamples known = dark.where(i -> !Double.isNaN(dark.airC()[i]));
    if (isShort(known)) {
      return Optional.of(
          skipped(dark, isShort(dark) ? Skip.TOO_FEW_READINGS : Skip.NO_AIR_TEMPERATURE));
    }
    return Optional.of(of(known));
  }

  private static boolean isShort(TankSamples samples) {
    return samples.size() < FEWEST_SAMPLES || samples.hours(0, samples.size() - 1) < LEAST_HOURS;
  }

  private static Night of(TankSamples samples) {
    CoolingLines lines = new CoolingLines(samples);
    List<CoolingLines.Part> cooling =
        lines.pieces().stream()
            .flatMap(piece -> settled(samples, piece).stream())
            .filter(part -> isCooling(lines, part, samples.resolutionC()))
            .toList();
    if (cooling.isEmpty()) {
      return skipped(samples, disturbance(samples, lines));
    }
    CoolingLines.Rate longest =
        lines.rate(List.of(Collections.max(cooling, Comparator.comparing(lines::hours))));
    List<CoolingLines.Part> quiet =
        cooling.stream().filter(part -> agree(lines.rate(List.of(part)), longest)).toList();
    double hours = quiet.stream().mapToDouble(lines::hours).sum();
    if (cooling.stream().mapToDouble(lines::hours).sum() > 1.5 * hours) {
      return skipped(samples, Skip.UNEVEN);
    }
    List<CoolingLines.Part> parts = lines.cutAtSteps(quiet);
    CoolingLines.Rate rate = lines.rate(parts);
    if (hours < LEAST_HOURS || !(rate.error() <= MOST_ERROR_SHARE * rate.perHour())) {
      return skipped(samples, disturbance(samples, lines));
    }
    double value = rate.perHour() * W_M3_K_PER_HOURLY_SHARE;
    double differenceK = quiet.stream().mapToDouble(lines::kelvinHours).sum() / hours;
    return new Night(
        samples,
        lines.fittedC(parts),
        new Measured(
            value,
            value * Math.hypot(rate.error() / rate.perHour(), DIFFERENCE_ERROR_K / differenceK),
            hours,
            null));
  }

  /** Without the samples next to whatever began and ended it. */
  private static Optional<CoolingLines.Part> settled(TankSamples samples, CoolingLines.Part piece) {
    int to = piece.to() < samples.size() ? piece.to() - 1 : piece.to();
    return IntStream.range(piece.from(), to)
        .filter(i -> piece.from() == 0 || samples.hours(piece.from(), i) >= SETTLING_HOURS)
        .mapToObj(from -> new CoolingLines.Part(from, to))
        .findFirst();
  }

  private static boolean isCooling(CoolingLines lines, CoolingLines.Part part, double resolutionC) {
    double perHour = lines.rate(List.of(part)).perHour();
    double coefficient = perHour * W_M3_K_PER_HOURLY_SHARE;
    return part.to() - part.from() >= FEWEST_SAMPLES
        && lines.hours(part) >= LEAST_PART_HOURS
        && lines.kelvinHours(part) >= LEAST_DIFFERENCE_K * lines.hours(part)
        && coefficient >= LEAST_W_M3_K
        && coefficient <= MOST_W_M3_K
        && perHour * lines.kelvinHours(part) >= FEWEST_STEPS * resolutionC;
  }

  private static boolean agree(CoolingLines.Rate one, CoolingLines.Rate other) {
    return Math.abs(one.perHour() - other.perHour())
        <= Math.max(
            PARTS_AGREE_WITHIN * other.perHour(), 3 * Math.hypot(one.error(), other.error()));
  }

  /** What most likely spoiled a night. */
  private static Skip disturbance(TankSamples samples, CoolingLines lines) {
    double[] tankC = samples.tankC();
    double clearC = Math.max(0.5, Math.max(8 * lines.noiseC, 1.5 * samples.resolutionC()));
    double[] changesC =
        IntStream.range(1, tankC.length).mapToDouble(i -> tankC[i] - tankC[i - 1]).toArray();
    double usualC = Quantiles.median(changesC);
    if (samples.meanDifferenceK() < LEAST_DIFFERENCE_K) {
      return Skip.SMALL_DIFFERENCE;
    }
    if (IntStream.range(1, tankC.length)
        .anyMatch(i -> tankC[i] - StatUtils.min(tankC, 0, i) > clearC)) {
      return Skip.BACKUP_HEAT;
    }
    if (IntStream.range(2, tankC.length)
        .anyMatch(
            i -> tankC[i] - tankC[i - 2] - 2 * usualC < -clearC / 2 - samples.resolutionC())) {
      return Skip.DRAWS;
    }
    if (StatUtils.max(tankC) - StatUtils.min(tankC) < 0.15) {
      return Skip.NO_COOLING;
    }
    return lines.pieces().size() > 3 && samples.resolutionC() < 0.15 ? Skip.UNEVEN : Skip.IMPRECISE;
  }

  private static Night skipped(TankSamples samples, Skip why) {
    double[] none = new double[samples.size()];
    Arrays.fill(none, Double.NaN);
    return new Night(samples, none, Measured.skipped(why));
  }
}

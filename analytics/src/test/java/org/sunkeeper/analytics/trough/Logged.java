package org.sunkeeper.analytics.trough;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Series;

/** What a logger would keep of a simulated ACUREX loop, beside the true segments. */
public record Logged(List<FieldSimulator.Moment> moments, double[][] trueC, LoopReadings readings) {

  public static final Location ALMERIA = new Location(37.09, -2.36, ZoneId.of("Europe/Madrid"));

  private static final double THERMOMETER_NOISE_C = 0.1;
  private static final int SUBSTEPS = 13;

  public static Logged of(List<FieldSimulator.Moment> moments, double[][] trueC, long seed) {
    Random random = new Random(seed);
    long[] timesMs = moments.stream().mapToLong(FieldSimulator.Moment::timeMs).toArray();
    Function<ToDoubleFunction<FieldSimulator.Moment>, Series> column =
        value -> new Series(timesMs, moments.stream().mapToDouble(value).toArray());
    DoubleUnaryOperator noisy = value -> value + THERMOMETER_NOISE_C * random.nextGaussian();
    return new Logged(
        moments,
        trueC,
        new LoopReadings(
            column.apply(FieldSimulator.Moment::inletC).map(noisy),
            new Series(timesMs, Arrays.stream(trueC).mapToDouble(row -> row[15]).toArray())
                .map(noisy),
            column.apply(one -> one.flowLS() / 1000),
            false,
            column.apply(FieldSimulator.Moment::dniWM2),
            column.apply(FieldSimulator.Moment::airC),
            Series.EMPTY,
            Series.EMPTY));
  }

  /** One loop's day under the controller. */
  public static Logged controlled(LocalDate date, Calibration truth, boolean cloudy, long seed) {
    SimulatedOperation day =
        SimulatedOperation.of(ALMERIA, date, List.of(truth), LoopModel::fine, cloudy, seed);
    return of(day.moments(), day.segmentsC()[0], seed);
  }

  /**
   * A measured day's inlet, flow and sun drive the 172-cell model. The injected clouds come and go
   * between the samples, and the irradiance is left out of the readings.
   */
  public static Logged disturbed(int day, long seed) {
    List<FieldSimulator.Moment> moments = measuredMoments(day);
    FieldSimulator field =
        new FieldSimulator(
            Loop.ACUREX,
            ALMERIA,
            List.of(FieldSimulator.acurex(0.75, 1)),
            LoopModel::fine,
            moments.get(0));
    Clouds clouds = new Clouds(new Random(seed));
    double[][] trueC = new double[moments.size()][];
    trueC[0] = field.segmentsC(0);
    for (int i = 1; i < moments.size(); i++) {
      for (int part = 1; part <= SUBSTEPS; part++) {
        field.advanceTo(
            between(moments.get(i - 1), moments.get(i), (double) part / SUBSTEPS, clouds));
      }
      trueC[i] = field.segmentsC(0);
    }
    LoopReadings all = of(moments, trueC, seed).readings;
    return new Logged(
        moments,
        trueC,
        new LoopReadings(
            all.inletC(),
            all.outletC(),
            all.flow(),
            false,
            Series.EMPTY,
            all.airC(),
            Series.EMPTY,
            Series.EMPTY));
  }

  /** About one each half hour, for one to ten minutes, taking 30 to 90 % of the sun within 20 s. */
  private static final class Clouds {
    private final Random random;
    private long startMs;
    private long endMs;
    private double depth;

    Clouds(Random random) {
      this.random = random;
    }

    double sunShare(long timeMs) {
      if (timeMs > endMs) {
        startMs = timeMs + random.nextLong(300_000, 2_700_000);
        endMs = startMs + random.nextLong(60_000, 600_000);
        depth = random.nextDouble(0.3, 0.9);
      }
      double inside = Math.min(timeMs - startMs, endMs - timeMs) / 20_000.0;
      return 1 - depth * Math.max(0, Math.min(1, inside));
    }
  }

  private static FieldSimulator.Moment between(
      FieldSimulator.Moment from, FieldSimulator.Moment to, double share, Clouds clouds) {
    DoubleBinaryOperator mix = (one, other) -> one + share * (other - one);
    long timeMs = from.timeMs() + Math.round(share * (to.timeMs() - from.timeMs()));
    return new FieldSimulator.Moment(
        timeMs,
        mix.applyAsDouble(from.dniWM2(), to.dniWM2()) * clouds.sunShare(timeMs),
        mix.applyAsDouble(from.airC(), to.airC()),
        mix.applyAsDouble(from.inletC(), to.inletC()),
        mix.applyAsDouble(from.flowLS(), to.flowLS()));
  }

  /** The files have no date. Their hours are taken as solar time at the spring equinox. */
  private static List<FieldSimulator.Moment> measuredMoments(int day) {
    long midnightMs = Instant.parse("2024-03-20T00:17:00Z").toEpochMilli();
    return SharedData.lines("trough/disturbance_day" + day + ".csv").stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .map(
            row ->
                new FieldSimulator.Moment(
                    midnightMs + Math.round(row[0] * 3.6e6), row[4], row[3], row[2], row[1] / 10))
        .toList();
  }

  public LoopSamples samples() {
    return new LoopSamples(Loop.ACUREX, ALMERIA, readings);
  }

  /** An estimator's misses over all segments of all samples with flow. */
  public record Misses(int count, double rmseC, double worstC, double shareWithinTwoErrors) {

    public static Misses pooled(List<Misses> all) {
      int count = all.stream().mapToInt(Misses::count).sum();
      return new Misses(
          count,
          Math.sqrt(
              all.stream().mapToDouble(one -> one.count * one.rmseC * one.rmseC).sum() / count),
          all.stream().mapToDouble(Misses::worstC).max().orElseThrow(),
          all.stream().mapToDouble(one -> one.count * one.shareWithinTwoErrors).sum() / count);
    }
  }

  /** Without the truth of the ten minutes after each gap of more than five. */
  public Logged unscoredAfterGaps() {
    double[][] scoredC = trueC.clone();
    long fromMs = 0;
    for (int i = 1; i < scoredC.length; i++) {
      long timeMs = moments.get(i).timeMs();
      fromMs = timeMs - moments.get(i - 1).timeMs() > 300_000 ? timeMs + 600_000 : fromMs;
      scoredC[i] = timeMs < fromMs ? new double[0] : trueC[i];
    }
    return new Logged(moments, scoredC, readings);
  }

  public Misses observed(Calibration calibration) {
    DoubleStream.Builder misses = DoubleStream.builder();
    int[] covered = {0};
    Observer.run(
        samples(),
        calibration,
        (i, estimate) -> {
          for (int k = 0; k < trueC[i].length; k++) {
            double miss = Math.abs(estimate.segmentsC()[k] - trueC[i][k]);
            misses.add(miss);
            covered[0] += miss <= 2 * estimate.errorsC()[k] ? 1 : 0;
          }
        });
    return misses(misses.build().toArray(), covered[0]);
  }

  /** A map from flow in l/s, inlet and outlet to the segments. */
  public interface SteadyMap {
    double[] segmentsC(double flowLS, double inletC, double outletC);
  }

  public Misses mapped(SteadyMap map) {
    LoopSamples samples = samples();
    return misses(
        IntStream.range(0, samples.size())
            .filter(i -> samples.flows(i) && trueC[i].length > 0)
            .mapToObj(
                i ->
                    MathArrays.ebeSubtract(
                        map.segmentsC(
                            moments.get(i).flowLS(), samples.inletC[i], samples.outletC[i]),
                        trueC[i]))
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .toArray(),
        0);
  }

  /** Linear along the length that has mirrors. */
  public static double[] interpolated(double flowLS, double inletC, double outletC) {
    Loop loop = Loop.ACUREX;
    return IntStream.rangeClosed(1, Loop.SEGMENTS)
        .mapToDouble(
            k -> loop.activeM(0, loop.lengthM() * k / Loop.SEGMENTS) / loop.activeLengthM())
        .map(share -> inletC + share * (outletC - inletC))
        .toArray();
  }

  private static Misses misses(double[] all, int covered) {
    return new Misses(
        all.length,
        Math.sqrt(StatUtils.sumSq(all) / all.length),
        StatUtils.max(all),
        (double) covered / all.length);
  }
}

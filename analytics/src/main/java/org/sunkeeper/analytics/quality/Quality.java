package org.sunkeeper.analytics.quality;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.analytics.readings.Series;

/**
 * Flags a sensor's readings. Each flag depends only on the readings within a margin of its own,
 * unless a counter's account is not {@linkplain MeterAccount#settled settled}.
 */
public final class Quality {
  private static final Set<Double> PLACEHOLDERS =
      Set.of(
          -99.0,
          -99.9,
          -99.99,
          -999.0,
          -999.9,
          -6999.0,
          -7999.0,
          -9999.0,
          -99999.0,
          -32767.0,
          -32768.0,
          9999.0,
          99999.0,
          3276.7,
          32767.0,
          655.35,
          6553.5,
          65535.0,
          2147483647.0,
          4294967295.0,
          4294967.295);

  /** A mark that is this near to the readings beside it is just a value. */
  private static final double PLACEHOLDER_APART_BY = 0.25;

  private static final int LONGEST_SPIKE = 3;
  private static final long LONGEST_SPIKE_STEP_MS = Duration.ofMinutes(65).toMillis();

  private final Series base;
  private final @Nullable Flag[] flags;
  private @Nullable MeterAccount counted;

  private Quality(
      Series received,
      Quantity quantity,
      Unit unit,
      Location location,
      double ratedW,
      LongPredicate excluded) {
    base = received.map(unit::toBase);
    flags = new Flag[base.size()];
    for (int i = 0; i < flags.length; i++) {
      flags[i] =
          excluded.test(base.timesMs()[i])
              ? Flag.EXCLUDED
              : quantity.isPossible(base.values()[i]) ? null : Flag.OUT_OF_RANGE;
    }
    if (quantity != Quantity.STATUS_CODE) {
      flagPlaceholders(received.values());
    }
    if (quantity.course() == Quantity.Course.METER) {
      apply(
          (good, flag) -> {
            counted = MeterAccount.ofCounter(good, ratedW, location);
            counted.flags().forEach((index, found) -> flag.accept(found, index));
          });
    }
    if (Double.isFinite(quantity.spike())) {
      apply((good, flag) -> flagSpikes(good, quantity.spike(), flag));
    }
    apply((good, flag) -> new FlatRuns(good, location, ratedW, flag).flag(quantity.course()));
  }

  /** The readings are as they were received. */
  public static Quality of(Series received, Quantity quantity, Unit unit, Location location) {
    return of(received, quantity, unit, location, Double.NaN, timeMs -> false);
  }

  /**
   * With the rated power of what a sensor of output measures, or NaN, and the times that people
   * have excluded.
   */
  @Internal
  public static Quality of(
      Series received,
      Quantity quantity,
      Unit unit,
      Location location,
      double ratedW,
      LongPredicate excluded) {
    return new Quality(received, quantity, unit, location, ratedW, excluded);
  }

  /** What a counter has counted. Empty for any other sensor. */
  @Internal
  public Optional<MeterAccount> counted() {
    return Optional.ofNullable(counted);
  }

  /** How far beyond a span its readings must reach, for the flags within it to be right. */
  public static Duration margin(Quantity quantity) {
    return quantity.course() != Quantity.Course.FREE
        ? Duration.ofHours(36)
        : Duration.ofMillis((LONGEST_SPIKE + 1) * LONGEST_SPIKE_STEP_MS);
  }

  /** Whether loggers use this number for "no value". */
  @Internal
  public static boolean isPlaceholder(double value) {
    return Math.abs(value) >= 99 && PLACEHOLDERS.contains(value);
  }

  /** Whether any reading was found stuck or clipped. */
  @Internal
  public boolean hasFlatRuns() {
    return Arrays.stream(flags).anyMatch(Quality::isFlat);
  }

  /** What stands still while it is known to be curtailed is neither stuck nor clipped. */
  @Internal
  public void excuseFlatRuns(LongPredicate curtailed) {
    IntStream.range(0, flags.length)
        .filter(i -> isFlat(flags[i]) && curtailed.test(base.timesMs()[i]))
        .forEach(i -> flags[i] = null);
  }

  private static boolean isFlat(@Nullable Flag flag) {
    return flag == Flag.STUCK || flag == Flag.CLIPPED;
  }

  /** Null for a good reading. */
  public @Nullable Flag flag(int index) {
    return flags[index];
  }

  /** In base units, with NaN for what is not to be used. */
  public Series usable() {
    double[] values = base.values().clone();
    for (int i = 0; i < values.length; i++) {
      Flag flag = flags[i];
      values[i] = flag == null || flag.isUsable() ? values[i] : Double.NaN;
    }
    return new Series(base.timesMs(), values);
  }

  /** Gives a check the readings without a flag so far, and a way to flag one by its index there. */
  private void apply(BiConsumer<Series, ObjIntConsumer<Flag>> check) {
    int[] good = IntStream.range(0, flags.length).filter(i -> flags[i] == null).toArray();
    Series unflagged =
        good.length == flags.length
            ? base
            : new Series(
                Arrays.stream(good).mapToLong(i -> base.timesMs()[i]).toArray(),
                Arrays.stream(good).mapToDouble(i -> base.values()[i]).toArray());
    check.accept(unflagged, (flag, index) -> flags[good[index]] = flag);
  }

  private void flagPlaceholders(double[] received) {
    int from = 0;
    for (int to = 1; to <= received.length; to++) {
      double value = received[from];
      if (to < received.length && received[to] == value) {
        continue;
      }
      if (flags[from] == null
          && isPlaceholder(value)
          && IntStream.of(from - 1, to)
              .noneMatch(
                  at ->
                      at >= 0
                          && at < received.length
                          && Math.abs(received[at] / value - 1) < PLACEHOLDER_APART_BY)) {
        Arrays.fill(flags, from, to, Flag.PLACEHOLDER);
      }
      from = to;
    }
  }

  /** Up to three readings that jump away from the one before, and back to it. */
  private static void flagSpikes(Series read, double leastK, ObjIntConsumer<Flag> flag) {
    double[] values = read.values();
    int before = 0;
    while (before + 2 < values.length) {
      int next = before + 1;
      for (int after = before + 2;
          Math.abs(values[before + 1] - values[before]) > leastK
              && after <= before + 1 + LONGEST_SPIKE
              && after < values.length;
          after++) {
        if (isSpike(read, before, after, leastK)) {
          IntStream.range(before + 1, after).forEach(i -> flag.accept(Flag.SPIKE, i));
          next = after;
          break;
        }
      }
      before = next;
    }
  }

  private static boolean isSpike(Series read, int before, int after, double leastK) {
    double[] values = read.values();
    double stepMs = (double) (read.timesMs()[after] - read.timesMs()[before]) / (after - before);
    double jumpK =
        leastK * (1 + stepMs / LONGEST_SPIKE_STEP_MS) + Math.abs(values[after] - values[before]);
    return stepMs <= LONGEST_SPIKE_STEP_MS
        && Math.abs(values[after] - values[before]) < leastK / 2
        && IntStream.range(before + 1, after)
            .allMatch(i -> Math.abs(values[i] - values[before]) > jumpK);
  }
}

package org.sunkeeper.analytics.quality;

import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.SunDirection;

/** How much of a span a sensor's readings cover. */
public final class Completeness {
  private static final long HOUR_MS = Duration.ofHours(1).toMillis();

  /** Inverters and their loggers sleep until the sun is about this high. */
  private static final double AWAKE_FROM = 0.17;

  private Completeness() {}

  /**
   * The share of its hours with a reading, or of its steps if those are longer. NaN if it has none.
   */
  public static double of(
      long[] timesMs, long fromMs, long toMs, Quantity quantity, Location location) {
    double stepMs =
        Quantiles.median(
            IntStream.range(1, timesMs.length)
                .mapToDouble(i -> (double) (timesMs[i] - timesMs[i - 1]))
                .toArray());
    long slotMs = stepMs > HOUR_MS ? Math.round(stepMs) : HOUR_MS;
    boolean sleeps = slotMs == HOUR_MS && quantity.origin() == Quantity.Origin.ARRAY;
    Set<Long> covered =
        Arrays.stream(timesMs)
            .mapToObj(timeMs -> (timeMs - fromMs) / slotMs)
            .collect(Collectors.toSet());
    return LongStream.iterate(0, slot -> fromMs + slot * slotMs < toMs, slot -> slot + 1)
        .filter(
            slot ->
                !sleeps
                    || SunDirection.at(location, fromMs + slot * slotMs + slotMs / 2).up()
                        > AWAKE_FROM)
        .map(slot -> covered.contains(slot) ? 1 : 0)
        .average()
        .orElse(Double.NaN);
  }
}

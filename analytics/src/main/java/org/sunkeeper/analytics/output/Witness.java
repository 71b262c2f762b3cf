package org.sunkeeper.analytics.output;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.readings.Amounts;

/** One source's energy in each slot of a grid, summed over its sensors. */
final class Witness {
  /** A longer interval says how much was made, but not when. */
  static final long BRIDGE_FROM_MS = Duration.ofHours(3).toMillis();

  private static final double WHOLE = 0.99;

  final Source source;
  final String firstKey;
  final double[] wh;

  /** The share of each slot that all of its sensors cover, and that any does. */
  final double[] coveredByAll;

  final double[] coveredByAny;

  /** Whether a long interval reaches into a slot, and whether it does so from the slot before. */
  final boolean[] bridged;

  final boolean[] bridgeGoesOn;

  /** How far its energy between any two times can be off, for the steps that it counts in. */
  final double resolutionWh;

  final long usualStepMs;

  private final Grid grid;

  record Part(String key, long sinceMs, Amounts amounts, double resolutionWh) {}

  Witness(Source source, List<Part> parts, Grid grid) {
    this.source = source;
    this.grid = grid;
    firstKey = parts.get(0).key;
    wh = new double[grid.size];
    coveredByAll = new double[grid.size];
    coveredByAny = new double[grid.size];
    bridged = new boolean[grid.size];
    bridgeGoesOn = new boolean[grid.size];
    Arrays.fill(coveredByAll, 1);
    parts.forEach(this::add);
    Arrays.setAll(coveredByAll, slot -> Math.min(coveredByAll[slot], coveredByAny[slot]));
    resolutionWh = parts.stream().mapToDouble(Part::resolutionWh).sum();
    usualStepMs = parts.stream().mapToLong(part -> usualStepMs(part.amounts)).max().orElse(0);
  }

  private static long usualStepMs(Amounts amounts) {
    double[] someMs =
        IntStream.iterate(0, i -> i < amounts.size(), i -> i + 1 + amounts.size() / 200)
            .mapToDouble(amounts::lengthMs)
            .filter(ms -> ms <= BRIDGE_FROM_MS)
            .toArray();
    return someMs.length == 0 ? 0 : (long) Quantiles.median(someMs);
  }

  private void add(Part part) {
    Amounts amounts = part.amounts;
    double[] covered = new double[grid.size];
    for (int i = 0; i < amounts.size(); i++) {
      long startMs = amounts.startsMs()[i];
      long endMs = amounts.endsMs()[i];
      boolean bridge = amounts.lengthMs(i) > BRIDGE_FROM_MS;
      for (int slot = Math.max(0, grid.slotOf(startMs));
          slot < grid.size && grid.startMs(slot) < endMs;
          slot++) {
        long fromMs = Math.max(startMs, grid.startMs(slot));
        long toMs = Math.min(endMs, grid.startMs(slot + 1));
        covered[slot] += (double) (toMs - fromMs) / Grid.SLOT_MS;
        wh[slot] +=
            amounts.wh()[i]
                * (bridge
                    ? grid.sunlight.usualHours(fromMs, toMs)
                        / grid.sunlight.usualHours(startMs, endMs)
                    : (double) (toMs - fromMs) / amounts.lengthMs(i));
        // The ends of a day's total may be a moment off midnight.
        bridged[slot] |= bridge && toMs - fromMs > 1;
        bridgeGoesOn[slot] |= bridge && toMs - fromMs > 1 && fromMs - startMs > 1;
      }
    }
    for (int slot = 0; slot < grid.size; slot++) {
      coveredByAny[slot] = Math.max(coveredByAny[slot], Math.min(1, covered[slot]));
      if (grid.startMs(slot) >= part.sinceMs) {
        coveredByAll[slot] = Math.min(coveredByAll[slot], covered[slot]);
      }
    }
  }

  /** Whether it knows the whole array's energy in that very slot. */
  boolean measures(int slot) {
    return coveredByAll[slot] >= WHOLE && !bridged[slot];
  }

  /** The hours of sun that it measures on a day. */
  double measuredSun(LocalDate date) {
    return grid.slots(date)
        .filter(slot -> !bridged[slot])
        .mapToDouble(slot -> coveredByAll[slot] * grid.sun(slot))
        .sum();
  }

  double sumWh(int[] slots) {
    return Arrays.stream(slots).mapToDouble(slot -> wh[slot]).sum();
  }
}

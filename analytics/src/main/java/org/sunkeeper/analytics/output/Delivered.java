package org.sunkeeper.analytics.output;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The energy of each slot from the best source that has it, with the meters' long intervals on top.
 */
final class Delivered {
  /** Less of a day than this is not worth a remark. */
  private static final double NOTABLE_SHARE = 0.05;

  final double[] wh;
  private final double[] guessedWh;
  private final double[] coveredByAll;
  private final double[] coveredByAny;
  private final @Nullable Source[] sources;
  private final Grid grid;
  private final double ratedW;

  Delivered(Grid grid, double ratedW) {
    this.grid = grid;
    this.ratedW = ratedW;
    wh = new double[grid.size];
    guessedWh = new double[grid.size];
    coveredByAll = new double[grid.size];
    coveredByAny = new double[grid.size];
    sources = new Source[grid.size];
  }

  /**
   * Takes a day from those that are believed on it, the best first. With any AC, all of it is AC.
   */
  void measure(LocalDate date, List<Witness> believed, double efficiency) {
    boolean ac =
        believed.stream()
            .anyMatch(
                one ->
                    !one.source.isDc()
                        && grid.slots(date)
                                .mapToDouble(slot -> one.coveredByAny[slot] * grid.sun(slot))
                                .sum()
                            > 0.01);
    for (int slot : grid.slots(date).toArray()) {
      Witness best = null;
      for (Witness one : believed) {
        if (!one.bridged[slot]
            && one.coveredByAny[slot] > 0
            && (best == null || one.coveredByAll[slot] > best.coveredByAll[slot] + 0.01)) {
          best = one;
        }
      }
      if (best != null) {
        boolean converted = ac && best.source.isDc();
        wh[slot] = best.wh[slot] * (converted ? efficiency : 1);
        guessedWh[slot] = converted ? wh[slot] : 0;
        coveredByAll[slot] = best.coveredByAll[slot];
        coveredByAny[slot] = best.coveredByAny[slot];
        sources[slot] = converted ? Source.AC_POWER : best.source;
      }
    }
  }

  /** Makes each of a meter's long intervals add up to its count. */
  void bridge(Witness meter) {
    int from = 0;
    for (int to = 1; to <= grid.size; to++) {
      if (to == grid.size || !meter.bridgeGoesOn[to]) {
        if (meter.bridged[from]) {
          bridge(meter, IntStream.range(from, to).toArray());
        }
        from = to;
      }
    }
  }

  private void bridge(Witness meter, int[] slots) {
    double countedWh = meter.sumWh(slots);
    double measuredWh = sum(slots, slot -> wh[slot]);
    double sun = sum(slots, grid::sun);
    // The meter's own shape is the sun's, and is exact for the parts that it did measure.
    IntToDoubleFunction unseen = slot -> meter.wh[slot] * (1 - coveredByAll[slot]);
    double unseenWh = sum(slots, unseen);
    double restWh = countedWh - measuredWh;
    if (restWh >= 0 && unseenWh > NOTABLE_SHARE * restWh && unseenWh > 0.02 * countedWh) {
      boolean oneDay =
          Arrays.stream(slots)
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      slot -> grid.location.dateOf(grid.startMs(slot)),
                      Collectors.summingDouble(grid::sun)))
              .values()
              .stream()
              .anyMatch(ofDay -> ofDay > (1 - NOTABLE_SHARE) * sun);
      for (int slot : slots) {
        double addedWh = restWh * unseen.applyAsDouble(slot) / unseenWh;
        wh[slot] += addedWh;
        guessedWh[slot] += oneDay ? 0 : addedWh;
      }
    } else if (Math.abs(restWh)
        <= CrossCheck.TOLERANCE * countedWh + meter.resolutionWh + 0.05 * ratedW) {
      Arrays.stream(slots)
          .forEach(
              slot ->
                  wh[slot] = measuredWh > 0 ? wh[slot] * countedWh / measuredWh : meter.wh[slot]);
    } else {
      // What was measured meanwhile does not fit this count, and says more.
      return;
    }
    for (int slot : slots) {
      coveredByAll[slot] = Math.max(coveredByAll[slot], meter.coveredByAll[slot]);
      coveredByAny[slot] = Math.max(coveredByAny[slot], meter.coveredByAny[slot]);
      sources[slot] = meter.source;
    }
  }

  double sumWh(int[] slots) {
    return sum(slots, slot -> wh[slot]);
  }

  boolean covers(int[] slots) {
    return sum(slots, slot -> coveredByAny[slot]) > 0.001;
  }

  /** The hours of sun in which anything was known. */
  double knownSun(int[] slots) {
    return sum(slots, slot -> coveredByAny[slot] * grid.sun(slot));
  }

  boolean isEstimated(int[] slots) {
    return sum(slots, slot -> guessedWh[slot]) > NOTABLE_SHARE * sumWh(slots);
  }

  /** Inverters wake at different times, which costs next to nothing. */
  boolean isPartial(int[] slots) {
    return sum(slots, slot -> (coveredByAny[slot] - coveredByAll[slot]) * grid.sun(slot))
        > NOTABLE_SHARE * Math.max(1, knownSun(slots));
  }

  Optional<Source> mainSource(int[] slots) {
    return Arrays.stream(Source.values())
        .filter(source -> Arrays.stream(slots).anyMatch(slot -> sources[slot] == source))
        .max(
            Comparator.comparing(
                source -> sum(slots, slot -> sources[slot] == source ? grid.sun(slot) : 0)));
  }

  private static double sum(int[] slots, IntToDoubleFunction value) {
    return Arrays.stream(slots).mapToDouble(value).sum();
  }
}

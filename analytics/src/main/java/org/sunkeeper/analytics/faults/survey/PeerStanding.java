package org.sunkeeper.analytics.faults.survey;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * Whether an array has always given less than others that are built like it, for each rated kW. Its
 * own history would take that for normal.
 */
@Internal
public final class PeerStanding {
  private static final int FEWEST_PEERS = 3;
  private static final int FEWEST_DAYS = 3;
  private static final double LEAST_DEFICIT = 0.05;
  private static final double DEFICIT_IN_DEVIATIONS = 3;
  private static final int WEEK = 7;

  /** Below this share of a clear sky's power, an array is off or the light is dim. */
  private static final double LEAST_OUTPUT = 0.2;

  /** Its power over that of its median peer, on the days that tell. */
  private final NavigableMap<LocalDate, Double> shares = new TreeMap<>();

  /** The last day before it first kept up with them for a week. */
  private final LocalDate weakUntil;

  public PeerStanding(List<DaySurvey> own, List<List<DaySurvey>> peers) {
    List<Map<LocalDate, Double>> against = peers.stream().map(peer -> sharesOf(own, peer)).toList();
    for (DaySurvey day : own) {
      double[] each =
          against.stream()
              .map(peer -> peer.get(day.date()))
              .filter(Objects::nonNull)
              .mapToDouble(Double::doubleValue)
              .toArray();
      if (each.length >= FEWEST_PEERS) {
        shares.put(day.date(), Quantiles.median(each));
      }
    }
    double[] byPeer = against.stream().mapToDouble(peer -> median(peer.values())).toArray();
    double middle = Quantiles.median(byPeer);
    double deviation =
        1.48
            * Quantiles.median(
                Arrays.stream(byPeer).map(share -> Math.abs(share / middle - 1)).toArray());
    weakUntil = weakUntil(Math.max(LEAST_DEFICIT, DEFICIT_IN_DEVIATIONS * deviation));
  }

  private LocalDate weakUntil(double deficit) {
    List<Map.Entry<LocalDate, Double>> days = List.copyOf(shares.entrySet());
    Function<Integer, List<Double>> weekFrom =
        from ->
            days.subList(from, Math.min(days.size(), from + WEEK)).stream()
                .map(Map.Entry::getValue)
                .toList();
    int caughtUp =
        IntStream.range(0, Math.max(1, days.size() - WEEK + 1))
            .filter(from -> !(median(weekFrom.apply(from)) < 1 - deficit / 2))
            .findFirst()
            .orElse(days.size());
    // The first week in which most days keep up still begins with weak ones.
    int weak = caughtUp == 0 || caughtUp == days.size() ? caughtUp : caughtUp + WEEK / 2;
    return weak < FEWEST_DAYS
            || !(median(days.subList(0, weak).stream().map(Map.Entry::getValue).toList())
                < 1 - deficit)
        ? LocalDate.MIN
        : weak == days.size() ? LocalDate.MAX : days.get(weak - 1).getKey();
  }

  /** Its share of its peers' power around a day, or 1 if it is not one that has always lagged. */
  public double share(LocalDate date) {
    if (date.isAfter(weakUntil)) {
      return 1;
    }
    // The better days, since a fault of its own comes on top.
    double[] weak =
        shares.headMap(weakUntil, true).values().stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    return Quantiles.of(weak, 0.6);
  }

  private static Map<LocalDate, Double> sharesOf(List<DaySurvey> own, List<DaySurvey> peer) {
    Map<LocalDate, DaySurvey> byDate =
        peer.stream().collect(Collectors.toMap(DaySurvey::date, day -> day));
    Map<LocalDate, Double> found = new HashMap<>();
    for (DaySurvey day : own) {
      double[] outputs = new double[DaySurvey.SLOTS];
      byDate
          .getOrDefault(day.date(), new DaySurvey(day.date(), 0, List.of()))
          .slots()
          .forEach(slot -> outputs[slot.index()] = slot.output());
      double[] ratios =
          day.main().stream()
              .filter(slot -> slot.output() > LEAST_OUTPUT && outputs[slot.index()] > LEAST_OUTPUT)
              .mapToDouble(slot -> slot.output() / outputs[slot.index()])
              .sorted()
              .toArray();
      if (ratios.length >= 6) {
        found.put(day.date(), (ratios[ratios.length / 2] + ratios[(ratios.length - 1) / 2]) / 2);
      }
    }
    return found;
  }

  private static double median(Collection<Double> values) {
    return Quantiles.median(values.stream().mapToDouble(Double::doubleValue).toArray());
  }
}

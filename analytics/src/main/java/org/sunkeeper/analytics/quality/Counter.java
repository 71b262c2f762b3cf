package org.sunkeeper.analytics.quality;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Amounts;
import org.sunkeeper.analytics.readings.Series;

/** Turns the {@linkplain CounterPath way through a counter's readings} into energy and flags. */
final class Counter {

  private static final long FRESH_MS = Duration.ofHours(2).toMillis();
  private static final long EDGE_MS = Duration.ofDays(2).toMillis();

  /** Where registers and displays overflow, times any power of ten. */
  private static final double[] TOPS = {1, 65_536, 2_147_483_648.0, 4_294_967_296.0};

  private final Series read;
  private final long[] timesMs;
  private final double[] wh;
  private final Capacity capacity;
  private final boolean daily;
  private final Optional<SensorDoubt> unitDoubt;
  private final CounterPath path;
  private final List<CounterPath.Run> runs;

  /** The energy between each reading and the one that {@link #since} names, or NaN. */
  private final double[] addedWh;

  private final int[] since;
  private final Map<Integer, Flag> flags = new HashMap<>();
  private final List<SensorDoubt> doubts = new ArrayList<>();

  Counter(Series given, double ratedW, Location location) {
    Capacity asGiven = new Capacity(steps(given), given.values(), ratedW, location);
    daily = DailyCounter.isDaily(given, asGiven, location);
    Optional<UnitChanges> changes = daily ? Optional.empty() : UnitChanges.in(given, ratedW);
    read = changes.map(UnitChanges::inOneUnit).orElse(given);
    unitDoubt = changes.flatMap(UnitChanges::lasting);
    Amounts steps = steps(read);
    capacity = changes.isEmpty() ? asGiven : new Capacity(steps, read.values(), ratedW, location);
    Series counts = daily ? DailyCounter.withMidnights(read, capacity, location) : read;
    timesMs = counts.timesMs();
    wh = counts.values();
    path = new CounterPath(counts, capacity, daily);
    runs = path.cheapest();
    addedWh = new double[wh.length];
    since = new int[wh.length];
    Arrays.fill(addedWh, Double.NaN);
    doubts.addAll(MeterDoubts.ofExcess(steps, capacity));
  }

  private static Amounts steps(Series read) {
    int count = read.size() - 1;
    return new Amounts(
        Arrays.copyOf(read.timesMs(), count),
        Arrays.copyOfRange(read.timesMs(), 1, count + 1),
        IntStream.range(0, count)
            .mapToDouble(i -> read.values()[i + 1] - read.values()[i])
            .toArray());
  }

  MeterAccount account() {
    leaveOut(0, runs.get(0).first(), wh[runs.get(0).first()]);
    for (int at = 0; at < runs.size(); at++) {
      CounterPath.Run run = runs.get(at);
      if (at > 0) {
        join(runs.get(at - 1).last(), run);
      }
      IntStream.rangeClosed(run.first() + 1, run.last())
          .forEach(i -> add(i - 1, i, wh[i] - wh[i - 1]));
    }
    int last = runs.get(runs.size() - 1).last();
    leaveOut(last + 1, wh.length, wh[last]);
    settleBreaks();
    Amounts amounts =
        new Amounts(Arrays.stream(since).mapToLong(i -> timesMs[i]).toArray(), timesMs, addedWh)
            .where(i -> !Double.isNaN(addedWh[i]));
    boolean settled =
        doubts.isEmpty()
            && runs.get(0).first() == 0
            && last + 1 == wh.length
            && movesWithin(amounts, timesMs[0], timesMs[0] + EDGE_MS)
            && movesWithin(amounts, timesMs[last] - EDGE_MS, timesMs[last]);
    return new MeterAccount(
        MeterAccount.without(amounts, doubts),
        capacity.resolutionWh(),
        Stream.concat(doubts.stream(), unitDoubt.stream()).toList(),
        Map.copyOf(flags),
        settled);
  }

  private boolean movesWithin(Amounts amounts, long fromMs, long toMs) {
    return Arrays.stream(
                amounts
                    .where(i -> amounts.endsMs()[i] > fromMs && amounts.startsMs()[i] < toMs)
                    .wh())
            .sum()
        > 0.05 * capacity.ratedW();
  }

  private void add(int from, int to, double energyWh) {
    since[to] = from;
    addedWh[to] = energyWh;
  }

  private void join(int from, CounterPath.Run run) {
    int to = run.first();
    leaveOut(from + 1, to, wh[from]);
    switch (run.link()) {
      case COUNTS_ON -> {
        add(from, to, wh[to] - wh[from]);
        if (to > from + 1) {
          doubtBridge(from, to);
        }
      }
      case CATCHES_UP -> {
        int first = path.standsSince(from);
        Arrays.fill(addedWh, first + 1, from + 1, Double.NaN);
        add(first, to, wh[to] - wh[from]);
      }
      case RESETS -> {
        flag(isRead(to) ? to : Math.min(to + 1, wh.length - 1), Flag.COUNTER_RESET);
        // What a daily counter added after its last reading of the day is not known.
        add(from, to, isRead(to) ? wh[to] + toTopWh(from, to) : Double.NaN);
      }
      case BREAKS -> flag(to, Flag.COUNTER_RESET);
    }
  }

  /** What it still counted before it rolled over, or 0 if it was reset. */
  private double toTopWh(int from, int to) {
    double roomWh = capacity.mostWh(timesMs[from], timesMs[to]) - wh[to];
    return wh[from] < 15 * capacity.ratedW()
        ? 0
        : Arrays.stream(TOPS)
            .map(top -> top * Math.pow(10, Math.ceil(Math.log10(wh[from] / top))) - wh[from])
            .filter(restWh -> restWh <= Math.min(roomWh, 0.05 * wh[from]))
            .min()
            .orElse(0);
  }

  /**
   * A count that slips back and climbs on cannot be told from one that was too high before, and a
   * long glitch can hide a swap.
   */
  private void doubtBridge(int from, int to) {
    doubts.removeIf(doubt -> doubt.fromMs() >= timesMs[from] && doubt.toMs() <= timesMs[to]);
    if (capacity.mostWh(timesMs[from], timesMs[to]) > 8 * capacity.ratedW()) {
      doubts.add(
          new SensorDoubt(
              "", SensorDoubt.Kind.COUNTER_ASTRAY, timesMs[from + 1], timesMs[to - 1], 0));
      return;
    }
    int fall =
        IntStream.rangeClosed(from + 1, to).filter(i -> wh[i] < wh[i - 1]).findFirst().orElse(0);
    long climbs =
        IntStream.range(from + 1, to + 1)
            .filter(
                i ->
                    wh[i] > wh[i - 1]
                        && wh[i] - wh[i - 1] <= capacity.mostWh(timesMs[i - 1], timesMs[i]))
            .count();
    boolean regainsGently =
        fall > 0
            && IntStream.rangeClosed(from + 1, to)
                .allMatch(i -> wh[i] - wh[i - 1] <= capacity.mostWh(timesMs[i - 1], timesMs[i]));
    if (regainsGently && climbs > 1 && wh[fall - 1] - wh[fall] > 0.25 * capacity.ratedW()) {
      doubts.add(
          new SensorDoubt(
              "",
              SensorDoubt.Kind.COUNTER_BREAK,
              timesMs[fall - 1],
              timesMs[fall],
              wh[fall] - wh[fall - 1]));
    }
  }

  /** A break that a later one takes back has cost nothing. Any other is a doubt. */
  private void settleBreaks() {
    int open = -1;
    for (int at = 1; at < runs.size(); at++) {
      CounterPath.Link link = runs.get(at).link();
      if (link == CounterPath.Link.BREAKS && open > 0 && takesBack(open, at)) {
        open = -1;
      } else if (link == CounterPath.Link.BREAKS || link == CounterPath.Link.RESETS) {
        doubtBreak(open);
        open = at;
      }
    }
    doubtBreak(open);
  }

  private boolean takesBack(int away, int back) {
    int before = runs.get(away - 1).last();
    int first = runs.get(away).first();
    int last = runs.get(back - 1).last();
    int after = runs.get(back).first();
    double restWh = wh[after] - wh[before] - (wh[last] - wh[first]);
    double awayWh = capacity.mostWh(timesMs[before], timesMs[first]);
    double backWh = capacity.mostWh(timesMs[last], timesMs[after]);
    if (restWh < -capacity.resolutionWh() || restWh > awayWh + backWh) {
      return false;
    }
    add(before, first, Math.max(0, restWh) * awayWh / (awayWh + backWh));
    add(last, after, Math.max(0, restWh) * backWh / (awayWh + backWh));
    leaveOut(first, last + 1, wh[first] < wh[before] ? Double.POSITIVE_INFINITY : 0);
    flags.remove(read.indexFrom(timesMs[after]));
    return true;
  }

  private void doubtBreak(int at) {
    if (at > 0
        && (runs.get(at).link() == CounterPath.Link.BREAKS || (!daily && hidesDaylight(at)))) {
      int from = runs.get(at - 1).last();
      int to = runs.get(at).first();
      // It may yet come back.
      boolean fresh = timesMs[timesMs.length - 1] - timesMs[from] < FRESH_MS;
      if (!fresh
          && doubts.stream()
              .noneMatch(
                  other ->
                      other.kind() != SensorDoubt.Kind.COUNTER_BREAK
                          && other.kind() != SensorDoubt.Kind.COUNTER_ASTRAY
                          && other.overlaps(timesMs[from], timesMs[to] + 1))) {
        doubts.add(
            new SensorDoubt(
                "", SensorDoubt.Kind.COUNTER_BREAK, timesMs[from], timesMs[to], wh[to] - wh[from]));
      }
    }
  }

  /**
   * Flags readings that are not believed. At an end, where nothing bridges them, they may be a
   * doubt.
   */
  private void leaveOut(int from, int to, double trueWh) {
    IntStream.range(from, to).forEach(i -> flag(i, wh[i] < trueWh ? Flag.COUNTER_DIP : Flag.SPIKE));
    if (from < to && (from == 0 || to == wh.length)) {
      long fromMs = timesMs[Math.max(0, from - 1)];
      long toMs = timesMs[Math.min(wh.length - 1, to)];
      if (to - from > 1
          && capacity.mostWh(fromMs, toMs) > 2 * capacity.ratedW()
          && doubts.stream().noneMatch(other -> other.overlaps(fromMs, toMs))) {
        doubts.add(
            new SensorDoubt(
                "",
                SensorDoubt.Kind.COUNTER_BREAK,
                fromMs,
                toMs,
                from == 0 ? trueWh - wh[to - 1] : wh[from] - trueWh));
      }
    }
  }

  /**
   * Whether a reset lies in a gap, or the count stands after it, for long enough to lose energy.
   */
  private boolean hidesDaylight(int at) {
    int first = runs.get(at).first();
    int last = first;
    while (last + 1 < wh.length && wh[last + 1] == wh[first]) {
      last++;
    }
    return capacity.mostWh(timesMs[runs.get(at - 1).last()], timesMs[last]) > 4 * capacity.ratedW();
  }

  private boolean isRead(int i) {
    return Arrays.binarySearch(read.timesMs(), timesMs[i]) >= 0;
  }

  private void flag(int i, Flag flag) {
    if (isRead(i)) {
      flags.put(read.indexFrom(timesMs[i]), flag);
    }
  }
}

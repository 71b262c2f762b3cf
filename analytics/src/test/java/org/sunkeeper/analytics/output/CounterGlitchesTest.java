package org.sunkeeper.analytics.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sunkeeper.analytics.output.Roof.clearW;
import static org.sunkeeper.analytics.output.Roof.countKwh;
import static org.sunkeeper.analytics.output.Roof.doubts;
import static org.sunkeeper.analytics.output.Roof.every;
import static org.sunkeeper.analytics.output.Roof.kwh;
import static org.sunkeeper.analytics.output.Roof.total;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.sunkeeper.analytics.readings.Series;

/** Injected glitches, in simulated counters. */
class CounterGlitchesTest {
  private static final int DAYS = 30;
  private static final Series CLEAR_W = clearW(DAYS, 3600);

  /** What a 4 kW roof in Berlin cannot reach, even in June. */
  private static final double MOST_KWH_A_DAY = 48;

  enum Glitch {
    ZEROS,
    FROZEN_ELSEWHERE,
    OFFSET,
    NOISE,
    STALL,
    SLIP,
    GAP,
    YESTERDAY,
    RESET,
    SWAP,
    UNIT
  }

  /** These pass, and leave the count as it would have been. */
  private static final List<Glitch> PASSING = List.of(Glitch.values()).subList(0, 8);

  private record Injected(Glitch glitch, int from, int to) {}

  static final class Trial {
    final Random random;
    final double trueKwh;
    final double[] kwh;
    final int every;

    Trial(long seed, boolean daily) {
      random = new Random(seed);
      double[] weather = random.doubles(DAYS, 0.15, 1).toArray();
      Series powerW =
          new Series(
              CLEAR_W.timesMs(),
              IntStream.range(0, CLEAR_W.size())
                  .mapToDouble(
                      i ->
                          CLEAR_W.values()[i] * weather[i / 96] * (0.8 + 0.2 * random.nextDouble()))
                  .toArray());
      trueKwh = kwh(powerW);
      double[] counts = countKwh(powerW, 500 + 60_000 * random.nextDouble()).values();
      kwh =
          IntStream.range(0, counts.length)
              .mapToDouble(i -> counts[i] - (daily ? counts[i - i % 96] : 0))
              .toArray();
      every = List.of(1, 2, 4).get(random.nextInt(3));
    }

    void inject(Glitch glitch, int from, int to) {
      double[] before = kwh.clone();
      // From 16 kWh: no one can tell a jump from energy where the array could have made it.
      double far = Math.pow(10, 1.2 + 3 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
      double factor = random.nextBoolean() ? 1000 : 0.001;
      for (int i = from; i < (PASSING.contains(glitch) ? to : kwh.length); i++) {
        kwh[i] =
            switch (glitch) {
              case ZEROS -> 0;
              case FROZEN_ELSEWHERE -> Math.abs(before[from] + far);
              case OFFSET, SWAP -> before[i] + Math.max(far, -0.9 * before[from]);
              case NOISE -> 100_000 * random.nextDouble();
              case STALL -> before[from];
              case SLIP ->
                  i == from ? Math.max(0, before[i] - 0.3 * random.nextDouble()) : before[i];
              case GAP -> Double.NaN;
              case YESTERDAY -> before[from - from % 96 - 1];
              case RESET -> before[i] - before[from];
              case UNIT -> before[i] * factor;
            };
      }
    }

    List<DayOutput> days() {
      int[] read =
          IntStream.range(0, kwh.length)
              .filter(i -> i % every == 0 && !Double.isNaN(kwh[i]))
              .toArray();
      return new Roof()
          .over(DAYS)
          .counter(
              new Series(
                  Arrays.stream(read).mapToLong(i -> CLEAR_W.timesMs()[i]).toArray(),
                  Arrays.stream(read).mapToDouble(i -> Math.rint(kwh[i] * 1000) / 1000).toArray()))
          .days();
    }
  }

  @Property(seed = "14", tries = 200, shrinking = ShrinkingMode.OFF)
  void whateverGlitchesComeNoDayIsImpossibleAndTheTotalIsRightOrDoubted(@ForAll long seed) {
    Trial trial = new Trial(seed, false);
    List<Injected> injected = new ArrayList<>();
    for (int count = 1 + trial.random.nextInt(5); count > 0; count--) {
      int from = 96 + trial.random.nextInt(96 * (DAYS - 3));
      injected.add(
          new Injected(
              Glitch.values()[trial.random.nextInt(Glitch.values().length)],
              from,
              Math.min(96 * (DAYS - 1), from + (int) Math.pow(900, trial.random.nextDouble()))));
    }
    // What lasts happens to the meter, and what passes to its readings.
    injected.sort(
        Comparator.comparing((Injected one) -> PASSING.contains(one.glitch))
            .thenComparing(Injected::from));
    injected.forEach(one -> trial.inject(one.glitch, one.from, one.to));

    List<DayOutput> days = trial.days();

    assertThat(days)
        .as("%s", injected)
        .noneMatch(day -> day.kwh() > MOST_KWH_A_DAY || day.kwh() < 0);
    if (doubts(days).isEmpty()) {
      assertThat(total(days)).as("%s", injected).isCloseTo(trial.trueKwh, withinPercentage(1));
    }
  }

  /** So that doubting everything cannot pass the test above. */
  @Property(seed = "15", tries = 100, shrinking = ShrinkingMode.OFF)
  void aGlitchThatPassesCostsNothing(@ForAll long seed) {
    Trial trial = new Trial(seed, false);
    Glitch glitch = PASSING.get(trial.random.nextInt(PASSING.size()));
    int from = 192 + trial.random.nextInt(96 * (DAYS - 14));
    int to = from + (int) Math.pow(900, trial.random.nextDouble());
    trial.inject(glitch, from, to);

    assertThat(total(trial.days()))
        .as("%s %d-%d", glitch, from, to)
        .isCloseTo(trial.trueKwh, withinPercentage(0.1));
  }

  @Property(seed = "16", tries = 100, shrinking = ShrinkingMode.OFF)
  void aDailyCounterGetsOverShortGlitches(@ForAll long seed) {
    Trial trial = new Trial(seed, true);
    List<String> injected = new ArrayList<>();
    for (int day = 2; day < DAYS; day += 7) {
      Glitch glitch =
          List.of(Glitch.ZEROS, Glitch.YESTERDAY, Glitch.GAP, Glitch.NOISE, Glitch.SLIP)
              .get(trial.random.nextInt(5));
      int from = 96 * day + trial.random.nextInt(60);
      int to = from + 1 + trial.random.nextInt(8);
      trial.inject(glitch, from, to);
      injected.add(glitch + " " + from + "-" + to);
    }

    assertThat(total(trial.days()))
        .as("%s", injected)
        .isCloseTo(trial.trueKwh, withinPercentage(1));
  }
}

package org.sunkeeper.analytics.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Steps;

/** Finds where a 16-bit register of power has overflowed, and reads its range too little. */
final class Wraps {
  /** In W, for each scale that such a register has. */
  private static final double[] RANGES_W = {655.36, 6553.6, 65_536, 655_360, 6_553_600};

  private static final double MOST_SHARE_OF_RATING = 1.3;

  /** How closely the mended power must follow the light, or else join the readings beside it. */
  private static final double BY_LIGHT = 0.06;

  private static final double BY_NEIGHBOURS = 0.08;

  /** Without light to compare with, a cloud can look like a wrap, but not as often. */
  private static final int FEWEST_WITHOUT_LIGHT = 3;

  /** Readings from one index up to another. */
  record Wrap(int from, int to, double rangeW, boolean proven) {}

  private final double[] powerW;
  private final double[] lightWm2;
  private final Steps steps;
  private final double ratedW;

  Wraps(Series power, Series light, double ratedW) {
    powerW = power.values();
    lightWm2 = light.at(power.timesMs());
    steps = new Steps(power.timesMs());
    this.ratedW = ratedW;
  }

  /** Those that the readings themselves show. A register that wraps never reads above its range. */
  List<Wrap> suspected() {
    double highestW = Arrays.stream(powerW).filter(Double::isFinite).max().orElse(0);
    return Arrays.stream(RANGES_W)
        .filter(rangeW -> rangeW >= highestW && rangeW / 2 < MOST_SHARE_OF_RATING * ratedW)
        .limit(1)
        .mapToObj(this::of)
        .filter(
            found -> found.size() >= FEWEST_WITHOUT_LIGHT || found.stream().anyMatch(Wrap::proven))
        .findFirst()
        .orElse(List.of());
  }

  List<Wrap> of(double rangeW) {
    List<Wrap> found = new ArrayList<>();
    for (int from = 1; from < powerW.length; from++) {
      if (powerW[from - 1] - powerW[from] > rangeW / 2 && steps.continues(from - 1)) {
        int to = from + 1;
        while (to < powerW.length
            && steps.continues(to - 1)
            && powerW[to] - powerW[to - 1] < rangeW / 2
            && powerW[to] + rangeW <= MOST_SHARE_OF_RATING * ratedW) {
          to++;
        }
        check(from, to, rangeW).ifPresent(found::add);
      }
    }
    return found;
  }

  private Optional<Wrap> check(int from, int to, double rangeW) {
    if (powerW[from] + rangeW > MOST_SHARE_OF_RATING * ratedW) {
      return Optional.empty();
    }
    // A signed register turns to a large negative value, which nothing else gives.
    if (powerW[from] < -rangeW / 4) {
      return Optional.of(new Wrap(from, to, rangeW, true));
    }
    boolean returns = to == powerW.length || powerW[to] - powerW[to - 1] > rangeW / 2;
    if (!returns || IntStream.range(from, to).allMatch(i -> powerW[i] < 0.005 * rangeW)) {
      return Optional.empty();
    }
    double wattsPerLight = powerW[from - 1] / lightWm2[from - 1];
    if (Double.isFinite(wattsPerLight)) {
      long fitting =
          IntStream.range(from, to)
              .filter(
                  i -> Math.abs((powerW[i] + rangeW) / lightWm2[i] / wattsPerLight - 1) < BY_LIGHT)
              .count();
      return fitting >= 0.8 * (to - from)
          ? Optional.of(new Wrap(from, to, rangeW, to - from > 1 && to < powerW.length))
          : Optional.empty();
    }
    boolean joins =
        powerW[from] + rangeW - powerW[from - 1] < BY_NEIGHBOURS * rangeW
            && (to == powerW.length
                || powerW[to - 1] + rangeW - powerW[to] < BY_NEIGHBOURS * rangeW);
    return joins ? Optional.of(new Wrap(from, to, rangeW, false)) : Optional.empty();
  }
}

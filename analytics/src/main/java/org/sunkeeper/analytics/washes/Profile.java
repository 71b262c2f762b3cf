package org.sunkeeper.analytics.washes;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One signal of a stretch, asked about in minutes from an index. Spans are held inside it. */
final class Profile {
  private static final double SMOOTHED_OVER_MINUTES = 0.25;

  private final Stretch stretch;
  private final double[] sums;

  Profile(Stretch stretch, IntToDoubleFunction value) {
    this.stretch = stretch;
    sums = new double[stretch.size() + 1];
    for (int i = 0; i < stretch.size(); i++) {
      sums[i + 1] = sums[i] + value.applyAsDouble(i);
    }
  }

  /** A span after the index begins at the next sample at the earliest, however slow the logger. */
  double mean(int index, double fromMinutes, double toMinutes) {
    int from =
        held(index + Math.max(fromMinutes > 0 ? 1 : Integer.MIN_VALUE, stretch.steps(fromMinutes)));
    int to =
        Math.max(
            from,
            held(
                index + Math.max(toMinutes > 0 ? 1 : Integer.MIN_VALUE, stretch.steps(toMinutes))));
    return (sums[to + 1] - sums[from]) / (to + 1 - from);
  }

  double lowest(int index, double fromMinutes, double toMinutes) {
    return indexes(index, fromMinutes, toMinutes).mapToDouble(this::smoothed).min().orElseThrow();
  }

  double lowestMean(int index, double fromMinutes, double toMinutes, double overMinutes) {
    return indexes(index, fromMinutes, toMinutes)
        .mapToDouble(i -> mean(i, 0, overMinutes))
        .min()
        .orElseThrow();
  }

  double fall(int index, double overMinutes) {
    return smoothed(index) - smoothed(held(index + Math.max(1, stretch.steps(overMinutes))));
  }

  double fastestFall(int index, double fromMinutes, double toMinutes, double overMinutes) {
    return indexes(index, fromMinutes, toMinutes)
        .mapToDouble(i -> fall(i, overMinutes))
        .max()
        .orElseThrow();
  }

  double fastestRise(int index, double fromMinutes, double toMinutes, double overMinutes) {
    return indexes(index, fromMinutes, toMinutes)
        .mapToDouble(i -> Math.max(0, -fall(i, overMinutes)))
        .max()
        .orElseThrow();
  }

  private double smoothed(int index) {
    int reach = (int) (SMOOTHED_OVER_MINUTES * 60 / stretch.stepSeconds());
    int from = held(index - reach);
    int to = held(index + reach);
    return (sums[to + 1] - sums[from]) / (to + 1 - from);
  }

  private IntStream indexes(int index, double fromMinutes, double toMinutes) {
    return IntStream.rangeClosed(
        held(index + stretch.steps(fromMinutes)), held(index + stretch.steps(toMinutes)));
  }

  private int held(int index) {
    return Math.max(0, Math.min(stretch.size() - 1, index));
  }
}

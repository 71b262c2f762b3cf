package org.sunkeeper.analytics.readings;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One sensor's values as they came: in any order, perhaps repeated, each with its source line. */
public final class Arrivals {
  private long[] timesMs = new long[16];
  private double[] values = new double[16];
  private int[] lines = new int[16];
  private int size;
  private boolean inOrder = true;

  public void add(long timeMs, double value, int line) {
    if (size == timesMs.length) {
      timesMs = Arrays.copyOf(timesMs, size * 2);
      values = Arrays.copyOf(values, size * 2);
      lines = Arrays.copyOf(lines, size * 2);
    }
    inOrder &= size == 0 || timesMs[size - 1] <= timeMs;
    timesMs[size] = timeMs;
    values[size] = value;
    lines[size++] = line;
  }

  public int size() {
    return size;
  }

  public long timeMs(int i) {
    return timesMs[i];
  }

  public double value(int i) {
    return values[i];
  }

  public int line(int i) {
    return lines[i];
  }

  /** The same values by time. Those of one instant keep the order that they came in. */
  public Arrivals sorted() {
    if (inOrder) {
      return this;
    }
    Arrivals sorted = new Arrivals();
    IntStream.range(0, size)
        .boxed()
        .sorted(Comparator.comparingLong(i -> timesMs[i]))
        .forEachOrdered(i -> sorted.add(timesMs[i], values[i], lines[i]));
    return sorted;
  }

  /** Cuts these values into UTC days, each in time order, keyed by days since 1970. */
  public NavigableMap<Long, Arrivals> byUtcDay() {
    long dayMs = Duration.ofDays(1).toMillis();
    NavigableMap<Long, Arrivals> days = new TreeMap<>();
    int from = 0;
    while (from < size) {
      long day = Math.floorDiv(timesMs[from], dayMs);
      Arrivals ofDay = days.computeIfAbsent(day, first -> new Arrivals());
      for (; from < size && Math.floorDiv(timesMs[from], dayMs) == day; from++) {
        ofDay.add(timesMs[from], values[from], lines[from]);
      }
    }
    days.replaceAll((day, arrivals) -> arrivals.sorted());
    return days;
  }

  /** As a series, for values that are known not to repeat an instant. */
  public Series toSeries() {
    Arrivals sorted = sorted();
    return new Series(Arrays.copyOf(sorted.timesMs, size), Arrays.copyOf(sorted.values, size));
  }
}

package org.sunkeeper.analytics.plant;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.readings.Series;

/**
 * The clear day that a fortnight's readings hold: for each half hour, the second highest of its
 * days. The highest is often a cloud's bright edge. Clouds, snow and outages drop out.
 *
 * @param timesMs of the chosen readings, put right by the clock's error
 */
record Envelope(long[] timesMs, double[] values) {
  private static final long HOUR_MS = Duration.ofHours(1).toMillis();
  private static final long SLOT_MS = HOUR_MS / 2;
  private static final int SLOTS = 48;
  private static final int DAYS = 14;

  /** With fewer days, the second highest may be a cloudy one. */
  private static final int SECOND_FROM_DAYS = 6;

  private static final int LEAST_SLOTS = 6;

  /** The sun at 10°. Below it are the horizon's shade, and the limits of the sky's model. */
  private static final double LOWEST_SUN = 0.17;

  private record Sample(long timeMs, double value) {}

  /** One for each fortnight that has enough readings, in order. */
  static List<Envelope> of(Series usable, Location location, Lateness lateness) {
    long midnightMs = Math.round(-location.longitude() / 15 * HOUR_MS);
    Series means = usable.meansOver(SLOT_MS);
    Map<Long, Map<Integer, List<Sample>>> fortnights = new TreeMap<>();
    for (int i = 0; i < means.size(); i++) {
      long timeMs = means.timesMs()[i] - Math.round(lateness.hoursAt(means.timesMs()[i]) * HOUR_MS);
      long slot = Math.floorDiv(timeMs - midnightMs, SLOT_MS);
      fortnights
          .computeIfAbsent(Math.floorDiv(slot, SLOTS * DAYS), key -> new TreeMap<>())
          .computeIfAbsent(Math.floorMod(slot, SLOTS), key -> new ArrayList<>())
          .add(new Sample(timeMs, means.values()[i]));
    }
    int fullest = fortnights.values().stream().mapToInt(Envelope::days).max().orElse(0);
    return fortnights.values().stream()
        .filter(slots -> 3 * days(slots) >= fullest)
        .map(slots -> ofFortnight(slots, location))
        .filter(Envelope::isTelling)
        .toList();
  }

  private static int days(Map<Integer, List<Sample>> slots) {
    return slots.values().stream().mapToInt(List::size).max().orElse(0);
  }

  private static Envelope ofFortnight(Map<Integer, List<Sample>> slots, Location location) {
    int days = days(slots);
    List<Sample> chosen =
        slots.values().stream()
            .filter(samples -> 2 * samples.size() >= days)
            .map(
                samples ->
                    samples.stream()
                        .sorted(Comparator.comparingDouble(Sample::value).reversed())
                        .toList()
                        .get(days >= SECOND_FROM_DAYS ? 1 : 0))
            .filter(one -> one.value > 0 && SunDirection.at(location, one.timeMs).up() > LOWEST_SUN)
            .toList();
    return new Envelope(
        chosen.stream().mapToLong(Sample::timeMs).toArray(),
        chosen.stream().mapToDouble(Sample::value).toArray());
  }

  /** Without a flat top, which is an inverter's limit and says nothing of the sun. */
  Envelope below(double limit) {
    int[] kept = IntStream.range(0, values.length).filter(i -> values[i] < limit).toArray();
    return new Envelope(
        Arrays.stream(kept).mapToLong(i -> timesMs[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> values[i]).toArray());
  }

  boolean isTelling() {
    return values.length >= LEAST_SLOTS;
  }
}

package org.sunkeeper.analytics.faults.strings;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.models.Quantiles;

/** One string through its array's days: when it was dead, and when it was weak. */
final class StringHistory {
  private static final double DEAD_BELOW = 0.06;

  /** A shadow's edge may pass in less. */
  private static final int DEAD_FOR_SLOTS = 3;

  /** Under a lower sun or in dimmer light, rows shade each other and offsets count. */
  private static final double TELLING_SUN = 0.28;

  private static final double TELLING_SHARE_OF_PEAK = 0.3;
  private static final int TELLING_SLOTS = 4;

  /** A shadow takes some hours, and a weak string the whole day. */
  private static final double BETTER_HOURS = 0.7;

  private static final int FIRST_DAYS = 10;
  private static final double LEAST_FALL = 0.05;
  private static final int WEAK_FOR_DAYS = 3;
  private static final int SOUND_FOR_DAYS = 2;

  private final String sensor;
  private final List<StringDay> days;
  private final int[] places;
  private final BitSet dead = new BitSet();

  /** Its share of its peers' current on each day, or NaN where the day does not tell. */
  private final double[] shares;

  /** The peak is the current of a sound string in full sun. */
  StringHistory(String sensor, List<StringDay> days, double peakA) {
    this.sensor = sensor;
    this.days = days;
    places = days.stream().mapToInt(day -> day.sensors().indexOf(sensor)).toArray();
    findDead();
    shares =
        IntStream.range(0, days.size())
            .mapToDouble(
                day -> {
                  double[] telling =
                      days.get(day).slots().stream()
                          .filter(
                              slot ->
                                  slot.cosZenith() >= TELLING_SUN
                                      && slot.peerA() >= TELLING_SHARE_OF_PEAK * peakA)
                          .mapToDouble(slot -> share(day, slot))
                          .filter(share -> share >= DEAD_BELOW)
                          .toArray();
                  return telling.length < TELLING_SLOTS
                      ? Double.NaN
                      : Quantiles.of(telling, BETTER_HOURS);
                })
            .toArray();
  }

  private double share(int day, StringDay.Slot slot) {
    return places[day] < 0 ? Double.NaN : slot.shares()[places[day]];
  }

  /** A dead spell reaches through nights and gaps, until current is seen again. */
  private void findDead() {
    int from = -1;
    int last = -1;
    int seen = 0;
    for (int day = 0; day < days.size(); day++) {
      for (StringDay.Slot slot : days.get(day).slots()) {
        double share = share(day, slot);
        int place = day * DaySurvey.SLOTS + slot.index();
        if (share < DEAD_BELOW) {
          from = seen == 0 ? place : from;
          last = place;
          // Dusk and the next dawn may both be in shadow.
          seen += slot.cosZenith() >= TELLING_SUN || seen == 0 ? 1 : 0;
        } else if (share >= DEAD_BELOW) {
          dead.set(Math.max(0, from), seen >= DEAD_FOR_SLOTS ? last + 1 : Math.max(0, from));
          seen = 0;
        }
      }
    }
    if (seen >= DEAD_FOR_SLOTS) {
      dead.set(from, days.size() * DaySurvey.SLOTS);
    }
  }

  String sensor() {
    return sensor;
  }

  boolean isDead(int day, int slot) {
    return dead.get(day * DaySurvey.SLOTS + slot);
  }

  boolean hasEverFlowed() {
    return IntStream.range(0, days.size())
        .anyMatch(
            day -> days.get(day).slots().stream().anyMatch(slot -> share(day, slot) >= DEAD_BELOW));
  }

  /** Its share on its first days, or NaN. */
  double firstShare() {
    return Quantiles.of(
        Arrays.stream(shares).filter(Double::isFinite).limit(FIRST_DAYS).toArray(), 0.75);
  }

  /**
   * What it lacks on each day of the share that it has when it is sound, or 0 unless it is weak.
   */
  double[] deficits(double soundShare) {
    double[] deficits = new double[shares.length];
    int[] telling =
        IntStream.range(0, shares.length).filter(day -> !Double.isNaN(shares[day])).toArray();
    IntToDoubleFunction deficit = at -> 1 - shares[telling[at]] / soundShare;
    int from = 0;
    while (from + WEAK_FOR_DAYS <= telling.length) {
      if (!IntStream.range(from, from + WEAK_FOR_DAYS)
          .allMatch(at -> deficit.applyAsDouble(at) > LEAST_FALL)) {
        from++;
        continue;
      }
      int to =
          IntStream.rangeClosed(from, telling.length - SOUND_FOR_DAYS)
              .filter(
                  at ->
                      IntStream.range(at, at + SOUND_FOR_DAYS)
                          .allMatch(next -> deficit.applyAsDouble(next) < LEAST_FALL / 2))
              .findFirst()
              .orElse(telling.length);
      for (int at = from; at < to; at++) {
        double recent =
            Quantiles.median(
                IntStream.range(
                        Math.max(from, at - WEAK_FOR_DAYS), Math.min(to, at + WEAK_FOR_DAYS))
                    .mapToDouble(deficit)
                    .toArray());
        Arrays.fill(
            deficits,
            telling[at],
            at + 1 < telling.length ? telling[at + 1] : deficits.length,
            Math.max(LEAST_FALL / 2, recent));
      }
      from = to;
    }
    return deficits;
  }
}

package org.sunkeeper.analytics.faults.survey;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * Asks the clear sky and the arrays whether an irradiance sensor can be believed. When power and
 * irradiance part, the one that has also left the clear sky is at fault.
 */
@Internal
public final class LightCheck {
  /** The least departure that counts, as a logarithm, and in days' scatter. */
  private static final double LEAST_DEPARTURE = 0.12;

  private static final double DEPARTURE_IN_SCATTER = 2.6;

  /** A sky within this of the usual clear one is a clear one. */
  private static final double CLEAR_WITHIN = 0.09;

  /** A second day must say the same within this many. */
  private static final int REPEATED_WITHIN_DAYS = 12;

  private static final int RENEWED_EVERY_DAYS = 7;
  private static final int GAIN_OVER_DAYS = 21;
  private static final int SAME_SEASON_DAYS = 21;

  /** The clear-sky model is seldom further above the truth than this. A dull first week is. */
  private static final double DIMMEST_CLEAR_SKY = 0.85;

  /** Under a high sun, the darkest overcast does not stop an array for this long. */
  private static final int BLACKOUT_HOURS = 3;

  private final LightDays days;
  private final LightReference[] references;
  private final Map<LocalDate, Integer> indexes = new HashMap<>();

  /** What the sensor read over what it should have, or NaN while it is trusted. */
  private final double[] gains;

  /** The days are in their order. The others are the arrays that use the same sensor. */
  public LightCheck(List<DaySurvey> own, List<List<DaySurvey>> others) {
    days = new LightDays(own, others);
    references = new LightReference[days.size()];
    gains = new double[days.size()];
    Arrays.fill(gains, Double.NaN);
    LightReference reference = LightReference.assumed(days.arrays());
    for (int day = 0; day < days.size(); day++) {
      LocalDate date = days.survey(day).date();
      indexes.put(date, day);
      if (!reference.isMeasured() || date.toEpochDay() % RENEWED_EVERY_DAYS == 0) {
        reference = reference.renewed(days, trustedBefore(day));
      }
      references[day] = reference;
      if (Double.isNaN(gains[day]) && isRepeated(day, reference)) {
        blame(day, reference);
      }
    }
  }

  /** What the sensor read over what it should have. Empty on a day on which it is trusted. */
  public OptionalDouble gain(LocalDate date) {
    Integer day = indexes.get(date);
    return day == null || Double.isNaN(gains[day])
        ? OptionalDouble.empty()
        : OptionalDouble.of(gains[day]);
  }

  /** Whether the sensor seems to have lost its supply together with the array. */
  public boolean isBlackout(LocalDate date) {
    Integer day = indexes.get(date);
    return day != null
        && days.survey(day).blackoutHours() > 0
        && IntStream.rangeClosed(Math.max(0, day - 1), Math.min(days.size() - 1, day + 1))
            .anyMatch(near -> days.survey(near).blackoutHours() >= BLACKOUT_HOURS);
  }

  /** The sensor's clear-sky index under a clear sky, as it was known on a day. */
  public double clearSky(LocalDate date) {
    Integer day = indexes.get(date);
    return day == null ? 1 : clearSky(references[day]);
  }

  private static double clearSky(LightReference reference) {
    return Math.max(DIMMEST_CLEAR_SKY, reference.clearSky());
  }

  /**
   * Whether a loss since some day may as well be the sensor's, which would then read too much.
   * Under clouds the two look alike. A healthy array on the same sensor, or a clear sky that it
   * reads as ever, clears it.
   */
  public boolean mayReadHighSince(LocalDate first) {
    int[] since =
        IntStream.range(0, days.size())
            .filter(day -> !days.survey(day).date().isBefore(first))
            .toArray();
    if (since.length == 0 || !references[since[0]].isMeasured()) {
      return false;
    }
    LightReference before = references[since[0]];
    int[] parted =
        Arrays.stream(since).filter(day -> departure(day, before) < -LEAST_DEPARTURE / 2).toArray();
    IntToDoubleFunction sky = day -> Math.log(days.sky(day) / clearSky(before));
    int[] clear =
        Arrays.stream(parted).filter(day -> sky.applyAsDouble(day) > -1.3 * CLEAR_WITHIN).toArray();
    boolean cleared =
        Arrays.stream(clear).noneMatch(day -> sky.applyAsDouble(day) > LEAST_DEPARTURE)
            && (clear.length >= 2
                || Arrays.stream(clear).anyMatch(day -> days.survey(day).isSteady())
                || Arrays.stream(parted).anyMatch(day -> isAsClearAsBefore(day, since[0])));
    boolean tooBright =
        days.arrays() == 1
            && Arrays.stream(since).anyMatch(day -> sky.applyAsDouble(day) > 1.5 * LEAST_DEPARTURE);
    boolean untold =
        Arrays.stream(since).allMatch(day -> Double.isNaN(departure(day, before)))
            && since.length > 1;
    return tooBright || (!cleared && (parted.length > 0 || untold));
  }

  /**
   * A season's clear days may stay well below the year's, so those just before another day also
   * serve.
   */
  private boolean isAsClearAsBefore(int day, int first) {
    double[] steady =
        IntStream.range(Math.max(0, first - SAME_SEASON_DAYS), first)
            .filter(one -> days.survey(one).isSteady())
            .mapToDouble(days::sky)
            .filter(Double::isFinite)
            .toArray();
    return days.survey(day).isSteady()
        && steady.length >= 2
        && Math.abs(Math.log(days.sky(day) / Quantiles.of(steady, 0.75))) < CLEAR_WITHIN / 2;
  }

  private int[] trustedBefore(int end) {
    return IntStream.range(0, end)
        .filter(day -> Double.isNaN(gains[day]) && days.survey(day).blackoutHours() == 0)
        .toArray();
  }

  /** Positive where the arrays give more than the sensor's reading allows. */
  private double departure(int day, LightReference reference) {
    return Math.log(days.relativeLevel(day, reference.levels()));
  }

  /** 1 for a day that shows the sensor reading too little, −1 for too much, and else 0. */
  private int evidence(int day, LightReference reference) {
    double least = Math.max(LEAST_DEPARTURE, DEPARTURE_IN_SCATTER * reference.scatter());
    double departure = departure(day, reference);
    double sky = Math.log(days.sky(day) / clearSky(reference));
    // The sky as the arrays saw it.
    double felt = sky + departure;
    if (sky > (reference.isMeasured() ? LEAST_DEPARTURE : least)
        && departure < -0.75 * least
        && felt > -2.5 * CLEAR_WITHIN
        && felt < CLEAR_WITHIN) {
      return -1;
    }
    double beyondBest = Math.log(days.relativeLevel(day, reference.bestLevels()));
    boolean tooGood =
        beyondBest > least && sky < -CLEAR_WITHIN && sky + beyondBest < 2 * CLEAR_WITHIN;
    // Dim light misleads more, so it takes a larger departure.
    return tooGood && (felt > -3 * CLEAR_WITHIN || beyondBest > least + LEAST_DEPARTURE) ? 1 : 0;
  }

  /**
   * Whether a later day gives the same evidence as this one, and the days between do not speak
   * against it.
   */
  private boolean isRepeated(int day, LightReference reference) {
    int sign = evidence(day, reference);
    if (sign == 0) {
      return false;
    }
    int[] stretch = stretch(day, 1, reference);
    int needed = reference.scatter() > LEAST_DEPARTURE / 2 ? 3 : 2;
    return Arrays.stream(stretch)
            .limit(REPEATED_WITHIN_DAYS)
            .filter(later -> evidence(later, reference) == sign)
            .count()
        >= needed;
  }

  private void blame(int day, LightReference reference) {
    int[] forward = stretch(day, 1, reference);
    int[] back = stretch(day, -1, reference);
    double first = Math.exp(-departure(day, reference));
    double gain = first;
    for (int at = back[back.length - 1]; at <= forward[forward.length - 1]; at++) {
      double shown =
          Math.exp(
              -Quantiles.median(
                  IntStream.rangeClosed(
                          Math.max(back[back.length - 1], at - GAIN_OVER_DAYS + 1), at)
                      .mapToDouble(near -> departure(near, reference))
                      .toArray()));
      gain = Double.isNaN(shown) ? gain : shown;
      gains[at] = Double.isNaN(gain) || (gain > 1) != (first > 1) ? first : gain;
    }
  }

  /**
   * The days from one on, in a direction, while they depart like it. A day or two that do not are
   * passed over, as is any fault of the array under a sensor that reads too little.
   */
  private int[] stretch(int from, int direction, LightReference reference) {
    double first = departure(from, reference);
    double least =
        Math.max(LEAST_DEPARTURE / 2, Math.min(Math.abs(first), 3 * LEAST_DEPARTURE) / 2);
    int last = from;
    int missed = 0;
    for (int day = from + direction;
        day >= 0 && day < days.size() && missed < 3;
        day += direction) {
      double departure = departure(day, reference) * Math.signum(first);
      if (departure > least) {
        last = day;
        missed = 0;
      } else if (first > 0 ? departure > -least : !Double.isNaN(departure)) {
        missed++;
      } else if (missed == 0
          && direction < 0
          && last - day == 1
          && Math.log(days.sky(day) / clearSky(reference)) > LEAST_DEPARTURE) {
        // At the inverter's limit there is no level, and the sky alone tells.
        last = day;
      }
    }
    // The newest days stay in doubt until they have shown something.
    if (direction > 0 && missed < 2) {
      last = days.size() - 1;
    }
    return IntStream.rangeClosed(0, Math.abs(last - from))
        .map(step -> from + direction * step)
        .toArray();
  }
}

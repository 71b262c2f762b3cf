package org.sunkeeper.analytics.faults.survey;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * How a sensor and its arrays stood to a clear sky and to each other, on the days before some day
 * on which the sensor was trusted.
 *
 * @param clearSky the sensor's clear-sky index on a clear day
 * @param levels each array's usual level, or NaN if it has shown none
 * @param bestLevels the highest that those have been, since dirt and faults lower them
 * @param scatter of the logarithm of a level, from one week to the next
 */
record LightReference(double clearSky, double[] levels, double[] bestLevels, double scatter) {
  /** Without a history, the sensor must be far from any real sky and any real array. */
  private static final double ASSUMED_SCATTER = 0.11;

  private static final int FEWEST_DAYS = 5;
  private static final int WEEK = 7;
  private static final int REMEMBERED_DAYS = 150;

  /** The newest days are left out, so that a drift does not carry its own reference along. */
  private static final int LAG_DAYS = 30;

  static LightReference assumed(int arrays) {
    double[] unknown = new double[arrays];
    Arrays.fill(unknown, Double.NaN);
    return new LightReference(1, unknown, unknown, ASSUMED_SCATTER);
  }

  /** The reference that follows this one, from the indexes of all trusted days so far. */
  LightReference renewed(LightDays days, int[] trusted) {
    if (trusted.length < FEWEST_DAYS) {
      return this;
    }
    int end = Math.max(FEWEST_DAYS, trusted.length - Math.min(LAG_DAYS, trusted.length / 2));
    int[] older = Arrays.copyOfRange(trusted, Math.max(0, end - REMEMBERED_DAYS), end);
    int[] newest =
        Arrays.copyOfRange(trusted, Math.max(0, trusted.length - LAG_DAYS), trusted.length);
    double[] usual = new double[levels.length];
    double[] best = new double[levels.length];
    for (int array = 0; array < usual.length; array++) {
      int own = array;
      usual[array] = quantile(older, day -> days.level(own, day), 0.7);
      best[array] =
          Double.isNaN(usual[array]) || bestLevels[array] > usual[array]
              ? bestLevels[array]
              : usual[array];
    }
    // A season's brighter sky counts at once, as far as the arrays have felt it too.
    double felt =
        quantile(newest, day -> days.sky(day) * Math.min(1, days.relativeLevel(day, usual)), 0.9);
    double[] relative =
        Arrays.stream(trusted, Math.max(0, trusted.length - 3 * LAG_DAYS), trusted.length)
            .mapToDouble(day -> days.relativeLevel(day, usual))
            .toArray();
    // A week apart, since noisy levels have been smoothed.
    double step =
        Quantiles.median(
            IntStream.range(WEEK, relative.length)
                .mapToDouble(at -> Math.abs(Math.log(relative[at] / relative[at - WEEK])))
                .toArray());
    step = Double.isNaN(step) ? LightDays.scatter(relative) : step;
    return new LightReference(
        DoubleStream.of(quantile(older, days::sky, 0.9), felt)
            .filter(Double::isFinite)
            .max()
            .orElse(clearSky),
        usual,
        best,
        Double.isNaN(step) ? scatter : step);
  }

  boolean isMeasured() {
    return Arrays.stream(levels).anyMatch(Double::isFinite);
  }

  private static double quantile(int[] days, IntToDoubleFunction value, double fraction) {
    return Quantiles.of(Arrays.stream(days).mapToDouble(value).toArray(), fraction);
  }
}

package org.sunkeeper.analytics.faults.reference;

import static org.sunkeeper.analytics.faults.reference.ReferenceTuning.REFERENCE;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.faults.survey.Surveyor;
import org.sunkeeper.analytics.models.Quantiles;

/** Measures each day's level against a reference, and how far it can be trusted. */
@Internal
public final class DayLevels {
  private static final long HOUR_MS = Duration.ofHours(1).toMillis();

  private final OperatingConditions conditions;
  private final Daylight daylight;

  private DayLevels(OperatingConditions conditions, Daylight daylight) {
    this.conditions = conditions;
    this.daylight = daylight;
  }

  /** One for each day. */
  public static List<DayEvidence> of(
      OperatingConditions conditions, Daylight daylight, Reference reference) {
    DayLevels levels = new DayLevels(conditions, daylight);
    if (daylight.followsLoad()) {
      return Collections.nCopies(conditions.days().size(), DayEvidence.NONE);
    }
    return reference == Reference.CLEAR_SKY ? levels.byClearSky() : levels.byWitness();
  }

  /**
   * A witness sees the same clouds. The days' own scatter says how well, in sun and under cloud.
   */
  private List<DayEvidence> byWitness() {
    List<int[]> compared = conditions.days().stream().map(daylight::comparable).toList();
    double[] levels =
        compared.stream()
            .mapToDouble(
                samples ->
                    samples.length < 3 || conditions.lengthMs(samples) < 3 * HOUR_MS
                        ? Double.NaN
                        : daylight.level(samples))
            .toArray();
    double[] sky = compared.stream().mapToDouble(daylight::clearness).toArray();
    double sunnyFrom = REFERENCE.sunnyShare() * Quantiles.of(sky, 0.9);
    int[] sunny =
        IntStream.range(0, levels.length)
            .filter(day -> levels[day] > 0 && sky[day] >= sunnyFrom)
            .toArray();
    double sunnyError =
        scatter(
                IntStream.range(1, sunny.length)
                    .mapToDouble(at -> levels[sunny[at]] / levels[sunny[at - 1]]))
            / Math.sqrt(2);
    double dullError =
        Math.max(
            sunnyError,
            scatter(
                IntStream.range(0, sunny.length == 0 ? 0 : levels.length)
                    .filter(day -> levels[day] > 0 && sky[day] < sunnyFrom)
                    .mapToDouble(
                        day ->
                            levels[day]
                                / levels[
                                    sunny[
                                        Math.min(
                                            sunny.length - 1,
                                            -Arrays.binarySearch(sunny, day) - 1)]])));
    return IntStream.range(0, levels.length)
        .mapToObj(
            day -> {
              double error =
                  Math.hypot(
                      REFERENCE.leastError(),
                      Math.max(
                          sky[day] >= sunnyFrom ? sunnyError : dullError,
                          daylight.error(compared.get(day))));
              return levels[day] > 0
                  ? new DayEvidence(
                      levels[day],
                      error,
                      Math.min(
                          sky[day] >= sunnyFrom
                              ? REFERENCE.mostWeight()
                              : REFERENCE.mostWeight() / 2,
                          REFERENCE.weightTimesError() / error),
                      false)
                  : DayEvidence.NONE;
            })
        .toList();
  }

  private static double scatter(DoubleStream ratios) {
    double[] sizes = ratios.map(ratio -> Math.abs(Math.log(ratio))).toArray();
    return sizes.length < 4 ? REFERENCE.assumedScatter() : 1.48 * Quantiles.median(sizes);
  }

  /**
   * The best hours of a day show the least that the array can give. If they follow the sun's
   * course, they show what it gives.
   */
  private List<DayEvidence> byClearSky() {
    List<DaySurvey> surveys = Surveyor.of(conditions);
    List<DayEvidence> found =
        IntStream.range(0, surveys.size())
            .mapToObj(day -> brightest(surveys.get(day), conditions.days().get(day)))
            .toList();
    // Where the sun comes out on most days, even a day with clouds is likely to be near the level.
    double[] levels =
        found.stream().mapToDouble(DayEvidence::level).filter(Double::isFinite).toArray();
    double near =
        IntStream.range(1, levels.length)
            .mapToDouble(day -> Math.abs(Math.log(levels[day] / levels[day - 1])) < 0.15 ? 1 : 0)
            .average()
            .orElse(0);
    return found.stream()
        .map(
            day ->
                day.weight() > 0
                    ? day
                    : new DayEvidence(
                        day.level(), day.error(), REFERENCE.cloudyWeight() * near * near, true))
        .toList();
  }

  private DayEvidence brightest(DaySurvey survey, OperatingConditions.Day day) {
    double[] outputs =
        survey.main().stream()
            .mapToDouble(DaySurvey.Slot::output)
            .filter(output -> output > REFERENCE.deadShare())
            .toArray();
    boolean hourly =
        day.indexes()
            .filter(daylight::isWorking)
            .allMatch(i -> conditions.steps().spanMs(i) > HOUR_MS / 2);
    int width = hourly ? 8 : 6;
    double best = Double.NaN;
    double steady = 0;
    for (int from = 0; from + width <= outputs.length; from++) {
      SimpleRegression line = new SimpleRegression();
      for (int at = from; at < from + width; at++) {
        line.addData(at, outputs[at]);
      }
      double mean = StatUtils.mean(outputs, from, width);
      best = mean <= best ? best : mean;
      if (Math.sqrt(line.getMeanSquareError()) < REFERENCE.clearRoughness() * mean
          && Math.abs(line.getSlope()) < REFERENCE.clearSlope() * mean) {
        steady = Math.max(steady, mean);
      }
    }
    return steady > 0.9 * best
        ? new DayEvidence(best, REFERENCE.clearError(), REFERENCE.clearWeight(), true)
        : new DayEvidence(best, REFERENCE.cloudyError(), 0, true);
  }
}

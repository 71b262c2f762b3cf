package org.sunkeeper.analytics.faults.survey;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * An array's days, each with what its irradiance sensor read and with the level of every array that
 * shares the sensor.
 */
final class LightDays {
  private static final double NOISY_FROM = 0.045;

  private final List<DaySurvey> own;
  private final double[] sky;
  private final double[][] levels;

  LightDays(List<DaySurvey> own, List<List<DaySurvey>> others) {
    this.own = own;
    sky = own.stream().mapToDouble(DaySurvey::sky).toArray();
    levels =
        Stream.concat(Stream.of(own), others.stream())
            .map(days -> days.stream().collect(Collectors.toMap(DaySurvey::date, DaySurvey::level)))
            .map(
                byDate ->
                    own.stream()
                        .mapToDouble(day -> byDate.getOrDefault(day.date(), Double.NaN))
                        .toArray())
            .map(LightDays::smoothed)
            .toArray(double[][]::new);
  }

  int size() {
    return own.size();
  }

  int arrays() {
    return levels.length;
  }

  DaySurvey survey(int day) {
    return own.get(day);
  }

  double sky(int day) {
    return sky[day];
  }

  double level(int array, int day) {
    return levels[array][day];
  }

  /**
   * The arrays' levels as a share of some usual ones, or of the PV power model's where none is
   * known. The better half speaks, since a fault only ever lowers a level.
   */
  double relativeLevel(int day, double[] usual) {
    boolean assumed = Arrays.stream(usual).allMatch(Double::isNaN);
    double[] shares =
        IntStream.range(0, levels.length)
            .mapToDouble(array -> levels[array][day] / (assumed ? 1 : usual[array]))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return shares.length == 0 ? Double.NaN : shares[shares.length / 2];
  }

  /** The median size of the step from one known level to the next, as a logarithm. */
  static double scatter(double[] levels) {
    double[] known = Arrays.stream(levels).filter(level -> level > 0).toArray();
    return Quantiles.median(
        IntStream.range(1, known.length)
            .mapToDouble(at -> Math.abs(Math.log(known[at] / known[at - 1])))
            .toArray());
  }

  /**
   * Where one day says little, as with a slow logger or a far sensor, the median of a week speaks
   * for it. That keeps a step sharp.
   */
  private static double[] smoothed(double[] levels) {
    return !(scatter(levels) > NOISY_FROM)
        ? levels
        : IntStream.range(0, levels.length)
            .mapToDouble(
                day ->
                    Double.isNaN(levels[day])
                        ? Double.NaN
                        : Quantiles.median(
                            Arrays.copyOfRange(
                                levels, Math.max(0, day - 3), Math.min(levels.length, day + 4))))
            .toArray();
  }
}

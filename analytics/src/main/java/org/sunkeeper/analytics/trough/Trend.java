package org.sunkeeper.analytics.trough;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.models.Quantiles;

/** Tells whether a daily figure has moved away from its usual value, and since when. */
final class Trend {
  private static final double SURE_DEVIATIONS = 3;

  /** One day's figure with its standard error. Higher is worse. */
  record Point(LocalDate date, double value, double error) {}

  /** The first and the newest day of a change that still holds. */
  record Change(Point first, Point newest) {}

  private Trend() {}

  /**
   * A day shows the change if it is past the threshold and surely off the usual value. One that is
   * too unsure to show or deny it, like a day that has just begun, has no say.
   */
  static Optional<Change> of(List<Point> points, double usual, double threshold) {
    Change change = null;
    for (Point point : points) {
      if (point.value >= threshold && point.value - usual >= SURE_DEVIATIONS * point.error) {
        change = new Change(change == null ? point : change.first, point);
      } else if (change != null
          && point.value < threshold
          && change.newest.value - point.value > point.error) {
        change = null;
      }
    }
    return Optional.ofNullable(change);
  }

  /** The better days' value, erring towards the worse. NaN without points. */
  static double usual(List<Point> points, double quantile) {
    return Quantiles.of(
        points.stream().mapToDouble(point -> point.value + point.error).toArray(), quantile);
  }
}

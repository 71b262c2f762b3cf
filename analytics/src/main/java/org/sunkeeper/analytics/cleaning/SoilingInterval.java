package org.sunkeeper.analytics.cleaning;

import java.util.function.IntToDoubleFunction;

/**
 * The days between two cleanings: a straight line through the levels from one index up to another.
 *
 * @param centreDay the weighted mean of its days, where it has its mean level
 * @param slope the change of level in a day
 */
record SoilingInterval(
    int from,
    int to,
    double centreDay,
    double level,
    double slope,
    double levelError,
    double slopeError) {
  private static final double HUBER_DEVIATIONS = 1.5;
  private static final int ROUNDS = 4;

  /** A short interval cannot tell its own slope, and leans on the usual one. */
  record Slope(double usual, double deviation) {
    static final Slope ANY = new Slope(0, 0.004);
  }

  /** Weighted sums, which give the line and its misfit without another pass. */
  static final class Sums {
    private double weight;
    private double days;
    private double levels;
    private double daySquares;
    private double products;
    private double levelSquares;

    void add(double day, double level, double by) {
      weight += by;
      days += by * day;
      levels += by * level;
      daySquares += by * day * day;
      products += by * day * level;
      levelSquares += by * level * level;
    }

    private double daySpread() {
      return daySquares - days * days / weight;
    }

    private double covariation() {
      return products - days * levels / weight;
    }

    /** Dirt does not go away by itself, so the line never rises. */
    double slope(Slope prior) {
      double pull = 1 / (prior.deviation * prior.deviation);
      return Math.min(0, (covariation() + pull * prior.usual) / (daySpread() + pull));
    }

    double misfit(Slope prior) {
      double slope = slope(prior);
      double away = (slope - prior.usual) / prior.deviation;
      return levelSquares
          - levels * levels / weight
          - 2 * slope * covariation()
          + slope * slope * daySpread()
          + away * away;
    }
  }

  /** Huber's robust line. */
  static SoilingInterval fit(Levels levels, int from, int to, Slope prior) {
    SoilingInterval interval = weighted(levels, from, to, prior, i -> 1);
    for (int round = 0; round < ROUNDS; round++) {
      SoilingInterval last = interval;
      IntToDoubleFunction deviations =
          i ->
              Math.abs(levels.values[i] - last.at((double) levels.days[i]))
                  * Math.sqrt(levels.weights[i]);
      interval =
          weighted(
              levels,
              from,
              to,
              prior,
              i -> Math.min(1, HUBER_DEVIATIONS / deviations.applyAsDouble(i)));
    }
    return interval;
  }

  private static SoilingInterval weighted(
      Levels levels, int from, int to, Slope prior, IntToDoubleFunction trust) {
    Sums sums = new Sums();
    for (int i = from; i < to; i++) {
      sums.add(
          (double) (levels.days[i] - levels.days[from]),
          levels.values[i],
          levels.weights[i] * trust.applyAsDouble(i));
    }
    return new SoilingInterval(
        from,
        to,
        levels.days[from] + sums.days / sums.weight,
        sums.levels / sums.weight,
        sums.slope(prior),
        1 / Math.sqrt(sums.weight),
        1 / Math.sqrt(sums.daySpread() + 1 / (prior.deviation * prior.deviation)));
  }

  double at(double day) {
    return level + slope * (day - centreDay);
  }

  double errorAt(double day) {
    return Math.hypot(levelError, slopeError * (day - centreDay));
  }

  SoilingInterval raisedBy(double offset) {
    return new SoilingInterval(from, to, centreDay, level + offset, slope, levelError, slopeError);
  }
}

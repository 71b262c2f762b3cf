package org.sunkeeper.analytics.models;

import java.util.Arrays;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.stat.descriptive.rank.Percentile.EstimationType;

/** Order statistics that pass over NaN, and are NaN when nothing is left. */
public final class Quantiles {
  private Quantiles() {}

  public static double median(double[] values) {
    return of(values, 0.5);
  }

  public static double of(double[] values, double fraction) {
    double[] known = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    return new Percentile().withEstimationType(EstimationType.R_7).evaluate(known, 100 * fraction);
  }
}

package org.sunkeeper.analytics.plant;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.hipparchus.stat.StatUtils;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * How well a clear sky on a plane explains each fortnight's envelope.
 *
 * @param fortnights in order
 */
@Internal
public record PlaneFit(Plane plane, List<Fortnight> fortnights) {
  /** The others may have had no clear day. */
  private static final double COUNTED_SHARE = 0.7;

  private static final int SEASONS_FROM = 12;
  private static final int MOST_OF_A_YEAR = 18;
  private static final double SWING_WITHIN = 1.1;
  private static final double MOST_MISFIT = 0.07;
  private static final double REFUTED_FROM = 1.8;

  /** The clear sky's model is itself off by about this much. */
  private static final double MODEL_ERROR = 0.025;

  /**
   * One envelope against the model.
   *
   * @param scale what the readings would be at 1000 W/m², and for power at 25 °C
   * @param misfit the mean absolute residual, as a share of the mean reading
   */
  public record Fortnight(long timeMs, double highestSunDegrees, double scale, double misfit) {}

  /** The mean over its better fortnights. NaN without any. */
  public double misfit() {
    double[] misfits = new double[fortnights.size()];
    Arrays.setAll(misfits, at -> fortnights.get(at).misfit);
    Arrays.sort(misfits);
    int counted = (int) Math.ceil(COUNTED_SHARE * misfits.length);
    return StatUtils.sum(misfits, 0, counted) / counted;
  }

  /** Whether the readings look like this plane's at all. */
  public boolean fits() {
    return misfit() < MOST_MISFIT;
  }

  /** Whether this one fits, and another of the same readings fits far worse. */
  public boolean refutes(PlaneFit other) {
    return fits()
        && other.misfit() > REFUTED_FROM * misfit()
        && other.misfit() > Math.hypot(misfit(), MODEL_ERROR);
  }

  /**
   * As {@link #refutes}, by the third of its fortnights with the highest sun, which tell tilts
   * apart best. The other seasons must not speak against it.
   */
  public boolean refutesInSummer(PlaneFit other) {
    return fortnights.size() >= SEASONS_FROM
        && summer().refutes(other.summer())
        && misfit() < other.misfit()
        && (refutes(other) || (hasMostOfAYear() && swing() < SWING_WITHIN * other.swing()));
  }

  /** Within what the model can tell apart. */
  public boolean isAsGoodAs(PlaneFit best) {
    return misfit() < Math.hypot(best.misfit(), MODEL_ERROR);
  }

  public boolean hasMostOfAYear() {
    return fortnights.size() >= MOST_OF_A_YEAR;
  }

  private PlaneFit summer() {
    return new PlaneFit(
        plane,
        fortnights.stream()
            .sorted(Comparator.comparingDouble(Fortnight::highestSunDegrees).reversed())
            .limit(fortnights.size() / 3)
            .toList());
  }

  /** Over some of its fortnights. */
  public PlaneFit where(Predicate<Fortnight> wanted) {
    return new PlaneFit(plane, fortnights.stream().filter(wanted).toList());
  }

  /** A quantile of the scales of its better fortnights. */
  public double scale(double fraction) {
    double worst =
        Quantiles.of(fortnights.stream().mapToDouble(Fortnight::misfit).toArray(), COUNTED_SHARE);
    return Quantiles.of(
        fortnights.stream()
            .filter(one -> one.misfit <= worst)
            .mapToDouble(Fortnight::scale)
            .toArray(),
        fraction);
  }

  /** Its high scales over its low ones. The seasons widen this on a wrong plane. */
  public double swing() {
    return scale(0.9) / scale(0.1);
  }
}

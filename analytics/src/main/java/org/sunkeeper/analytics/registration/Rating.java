package org.sunkeeper.analytics.registration;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.sunkeeper.analytics.plant.PlaneFit;

/** Holds an array's rating against the level of its clear days. */
final class Rating {
  /** What an ordinary array gives of its rating, after wiring, dirt and the inverter. */
  private static final double USUAL_SHARE = 0.88;

  private static final double TOO_MUCH_FROM = 1.3;
  private static final double TOO_LITTLE_TO = 0.62;

  /** Beyond this factor a unit is wrong, or the array is off. */
  private static final double MOST_FACTOR = 12;

  /** Under a lower sun, shade and a wrong tilt change the level as much as a wrong rating. */
  private static final double HIGH_SUN_DEGREES = 45;

  private static final int LEAST_FORTNIGHTS = 2;

  /** A shortfall has many other causes, which mostly pass. */
  private static final int LEAST_FORTNIGHTS_SHORT = 4;

  private Rating() {}

  /**
   * What it seems to be, if that is far from the registered one. One good fortnight bears a rating
   * out, since a fault that began later is no wrong rating. The plane that fits best must show the
   * same.
   */
  static OptionalDouble betterW(PlaneFit fit, PlaneFit best, double ratedW) {
    PlaneFit high = underHighSun(fit);
    if (high.fortnights().size() < LEAST_FORTNIGHTS || !high.fits()) {
      return OptionalDouble.empty();
    }
    double foundW = high.scale(0.6) / USUAL_SHARE;
    boolean wrong =
        Math.min(high.scale(0.5), underHighSun(best).scale(0.5)) > TOO_MUCH_FROM * ratedW
            || (high.fortnights().size() >= LEAST_FORTNIGHTS_SHORT
                && DoubleStream.of(high.scale(1), fit.scale(1), underHighSun(best).scale(1))
                        .max()
                        .orElseThrow()
                    < TOO_LITTLE_TO * ratedW);
    return wrong && Math.abs(Math.log(foundW / ratedW)) < Math.log(MOST_FACTOR)
        ? OptionalDouble.of(foundW)
        : OptionalDouble.empty();
  }

  private static PlaneFit underHighSun(PlaneFit fit) {
    return fit.where(one -> one.highestSunDegrees() >= HIGH_SUN_DEGREES);
  }
}

package org.sunkeeper.analytics.faults.paper;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.sunkeeper.analytics.models.Quantiles;

/** The four ways in which Hussain et al. (2020) prepare their training data. */
public enum Preparation {
  /** As recorded. */
  M1,
  /** Without the off-state samples. */
  M2,
  /** Also scaled from least to greatest. */
  M3,
  /** Also mapped onto 0 to 1000 W/m² in steps of 1. */
  M4;

  private static final double OFF_BELOW_W = 1;
  private static final int MAPPED_TO_WM2 = 1000;
  private static final int KNOT_SPACING_WM2 = 25;

  boolean scales() {
    return this == M3 || this == M4;
  }

  Recording apply(Recording recorded) {
    if (this == M1) {
      return recorded;
    }
    Recording on = recorded.where(i -> recorded.powerW()[i] >= OFF_BELOW_W);
    return this == M4 ? mapped(on) : on;
  }

  private static Recording mapped(Recording on) {
    int steps = MAPPED_TO_WM2 + 1;
    int size = steps * on.classes();
    Recording mapped = new Recording(new double[size], new double[size], new int[size]);
    for (int out = 0; out < on.classes(); out++) {
      int modulesOut = out;
      PolynomialSplineFunction curve = powerCurve(on.where(i -> on.modulesOut()[i] == modulesOut));
      double[] knots = curve.getKnots();
      for (int irradiance = 0; irradiance < steps; irradiance++) {
        double held = Math.min(irradiance, knots[knots.length - 1]);
        int row = out * steps + irradiance;
        mapped.irradianceWm2()[row] = irradiance;
        mapped.powerW()[row] = held == 0 ? 0 : curve.value(held) * irradiance / held;
        mapped.modulesOut()[row] = out;
      }
    }
    return mapped;
  }

  /** Through the origin and the median of the samples around each knot. */
  private static PolynomialSplineFunction powerCurve(Recording oneClass) {
    NavigableMap<Double, Double> knots = new TreeMap<>(Map.of(0.0, 0.0));
    for (int knot = KNOT_SPACING_WM2; knot <= MAPPED_TO_WM2; knot += KNOT_SPACING_WM2) {
      double centre = knot;
      Recording near =
          oneClass.where(
              i -> Math.abs(oneClass.irradianceWm2()[i] - centre) < KNOT_SPACING_WM2 / 2.0);
      if (near.size() > 0) {
        knots.put(Quantiles.median(near.irradianceWm2()), Quantiles.median(near.powerW()));
      }
    }
    return new LinearInterpolator()
        .interpolate(
            knots.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
            knots.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}

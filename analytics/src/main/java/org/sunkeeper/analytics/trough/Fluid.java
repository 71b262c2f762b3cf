package org.sunkeeper.analytics.trough;

/**
 * A heat transfer oil, as fits to its maker's table over temperatures in °C. They hold from 40 °C
 * to the oil's limit, and stand still a little beyond that range.
 */
public enum Fluid {
  THERMINOL_55(300, 10),
  /** Plants run it at 393 °C all day, so its warning comes late. */
  THERMINOL_VP1(400, 5),
  SYLTHERM_800(400, 10);

  private static final double FIT_BEYOND_LIMIT_C = 50;
  private static final double KELVIN = 273.15;

  private final double limitC;
  private final double warningMarginC;

  Fluid(double limitC, double warningMarginC) {
    this.limitC = limitC;
    this.warningMarginC = warningMarginC;
  }

  /** Above this it ages quickly. */
  public double limitC() {
    return limitC;
  }

  public double warningMarginC() {
    return warningMarginC;
  }

  public double densityKgM3(double celsius) {
    double t = held(celsius);
    return switch (this) {
      case THERMINOL_55 -> 903 - 0.672 * t;
      case THERMINOL_VP1 -> 1074 - t * (0.6367 + 7.762e-4 * t);
      case SYLTHERM_800 -> 953.161 + t * (-0.916513 + t * (4.2079e-4 - 1.67007e-6 * t));
    };
  }

  public double heatCapacityJKgK(double celsius) {
    double t = held(celsius);
    return switch (this) {
      case THERMINOL_55 -> 1820 + 3.478 * t;
      case THERMINOL_VP1 -> 1509 + t * (2.496 + 7.888e-4 * t);
      case SYLTHERM_800 -> 1574.27 + 1.70727 * t;
    };
  }

  /** The heat that takes a kilogram from one temperature to another. */
  public double heatJKg(double fromC, double toC) {
    return heatCapacityJKgK((fromC + toC) / 2) * (toC - fromC);
  }

  double conductivityWMK(double celsius) {
    double t = held(celsius);
    return switch (this) {
      case THERMINOL_55 -> 0.1309 - 1.1743e-4 * t;
      case THERMINOL_VP1 -> 0.137743 - t * (8.19477e-5 + 1.92257e-7 * t);
      case SYLTHERM_800 -> 0.138768 - 1.8807e-4 * t;
    };
  }

  double viscosityPaS(double celsius) {
    double x = 1000 / (held(celsius) + KELVIN);
    return Math.exp(
        switch (this) {
          case THERMINOL_55 -> -9.02548 + x * (-0.512557 + 0.643692 * x);
          case THERMINOL_VP1 -> -10.0449 + x * (0.484628 + 0.254279 * x);
          case SYLTHERM_800 -> -12.1954 + x * (2.96079 - 0.213262 * x);
        });
  }

  private double held(double celsius) {
    return celsius < 0
        ? 0
        : celsius > limitC + FIT_BEYOND_LIMIT_C ? limitC + FIT_BEYOND_LIMIT_C : celsius;
  }
}

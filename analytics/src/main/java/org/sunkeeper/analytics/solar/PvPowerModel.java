package org.sunkeeper.analytics.solar;

/**
 * The power of a healthy, clean array, from its datasheet alone. It holds for crystalline modules
 * from about 100 W/m², without shade and below the inverter's limit.
 *
 * @param ratedW at standard test conditions (STC): 1000 W/m² and cells at 25 °C
 * @param gammaPerK the temperature coefficient of Pmax, as a share, which is negative
 * @param alternatingCurrent whether the power is that after the inverter
 */
public record PvPowerModel(double ratedW, double gammaPerK, boolean alternatingCurrent) {
  /** Of crystalline silicon, where the datasheet's is not known. */
  public static final double USUAL_GAMMA_PER_K = -0.004;

  private static final double STC_WM2 = 1000;
  private static final double STC_C = 25;
  private static final double WIRING_AND_MISMATCH = 0.98;
  private static final double INVERTER_EFFICIENCY = 0.96;

  /** The efficiency that is lost each time the light falls by a factor of e. */
  private static final double LOW_LIGHT_LOSS = 0.025;

  private static final double GLASS_B0 = 0.04;

  /** An AOI of 75°. Beyond it most of the light is diffuse, so the modifier falls no further. */
  private static final double LEAST_COS_AOI = 0.26;

  /** Power at a cell temperature over that at 25 °C. Linear, as a datasheet states it. */
  public static double temperatureFactor(double cellC, double gammaPerK) {
    return 1 + gammaPerK * (cellC - STC_C);
  }

  /** The DC model of PVWatts (Dobos 2014), without any loss. */
  public static double pvWattsDcW(double poaWm2, double cellC, double ratedW, double gammaPerK) {
    return ratedW * (poaWm2 / STC_WM2) * temperatureFactor(cellC, gammaPerK);
  }

  /** PVWatts, less typical losses to wiring, the inverter, low light and reflection. */
  public double powerW(double poaWm2, double cellC, double cosAoi) {
    double deratedW = ratedW * WIRING_AND_MISMATCH * (alternatingCurrent ? INVERTER_EFFICIENCY : 1);
    double lowLight = 1 + LOW_LIGHT_LOSS * Math.log(Math.max(0.02, Math.min(1, poaWm2 / STC_WM2)));
    return pvWattsDcW(Math.max(0, poaWm2), cellC, deratedW, gammaPerK)
        * lowLight
        * IncidenceAngleModifier.ashrae(Math.max(LEAST_COS_AOI, cosAoi), GLASS_B0);
  }
}

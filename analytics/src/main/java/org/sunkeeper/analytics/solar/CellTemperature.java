package org.sunkeeper.analytics.solar;

/**
 * How warm modules and their cells run. These are steady states, and a module takes some ten
 * minutes to reach one after the light has changed.
 */
public final class CellTemperature {
  private CellTemperature() {}

  /**
   * Ross (1981), for a light and steady wind.
   *
   * @param kelvinPerWm2 about 0.025 on an open rack, and twice that in a roof
   */
  public static double rossModuleC(double poaWm2, double airC, double kelvinPerWm2) {
    return airC + kelvinPerWm2 * poaWm2;
  }

  /**
   * Faiman (2008). It leaves out radiation to the sky, so it is too warm on a clear night.
   *
   * @param u0 the heat loss in still air, about 25 W/(m²·K) on an open rack
   * @param u1 what each m/s of wind adds to it, about 6.84
   */
  public static double faimanModuleC(
      double poaWm2, double airC, double windMPerS, double u0, double u1) {
    return airC + poaWm2 / (u0 + u1 * windMPerS);
  }

  /**
   * From the back of the module to its cells, by King et al. (2004) for an open rack: 3 K at 1000
   * W/m². With an insulated back the difference is nearer to 0.
   */
  public static double sandiaCellC(double poaWm2, double moduleC) {
    return moduleC + 0.003 * poaWm2;
  }
}

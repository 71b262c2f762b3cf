package org.sunkeeper.analytics.faults;

import org.sunkeeper.analytics.faults.filter.SensorCheck;

/** The sensor check that a day failed, so that it cannot be judged although there was power. */
public enum Doubt {
  /** Power follows the sun at a thousandth of its size: kW on a sensor registered in W. */
  POWER_TOO_SMALL,
  /** Far more power than the nameplate allows. */
  POWER_TOO_LARGE,
  /** The array works while its irradiance sensor reads darkness. */
  IRRADIANCE_TOO_SMALL,
  /** The array works, and there is no usable irradiance. */
  NO_IRRADIANCE;

  static Doubt of(SensorCheck failed) {
    return switch (failed) {
      case POWER_TOO_SMALL -> POWER_TOO_SMALL;
      case POWER_TOO_LARGE -> POWER_TOO_LARGE;
      case IRRADIANCE_TOO_SMALL -> IRRADIANCE_TOO_SMALL;
      case NO_IRRADIANCE -> NO_IRRADIANCE;
    };
  }
}

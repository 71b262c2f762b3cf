package org.sunkeeper.analytics.faults;

import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.filter.SensorCheck;

/** The sensor check that a day failed, so that it cannot be judged by them. */
public enum Doubt {
  /** Power follows the sun at a thousandth of its size: kW on a sensor registered in W. */
  POWER_TOO_SMALL,
  /** Far more power than the nameplate allows. */
  POWER_TOO_LARGE,
  /** The array works while its irradiance sensor reads darkness. */
  IRRADIANCE_TOO_SMALL,
  /** The array works, and there is no usable irradiance. */
  NO_IRRADIANCE,
  /** The irradiance sensor reads more than the clear sky and the arrays allow. */
  @Internal
  IRRADIANCE_READS_HIGH,
  @Internal
  IRRADIANCE_READS_LOW,
  /** The irradiance sensor seems to have lost its supply together with the array. */
  @Internal
  BLACKOUT;

  /** Whether it is the light that is in doubt, so that another witness of it can stand in. */
  @Internal
  public boolean isOfLight() {
    return this != POWER_TOO_SMALL && this != POWER_TOO_LARGE;
  }

  static Doubt of(SensorCheck failed) {
    return switch (failed) {
      case POWER_TOO_SMALL -> POWER_TOO_SMALL;
      case POWER_TOO_LARGE -> POWER_TOO_LARGE;
      case IRRADIANCE_TOO_SMALL -> IRRADIANCE_TOO_SMALL;
      case NO_IRRADIANCE -> NO_IRRADIANCE;
      case IRRADIANCE_READS_HIGH -> IRRADIANCE_READS_HIGH;
      case IRRADIANCE_READS_LOW -> IRRADIANCE_READS_LOW;
      case BLACKOUT -> BLACKOUT;
    };
  }
}

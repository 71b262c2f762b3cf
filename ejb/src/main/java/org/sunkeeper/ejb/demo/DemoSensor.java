package org.sunkeeper.ejb.demo;

import org.sunkeeper.analytics.faults.PvSamples;

/** The sensors of each simulated array, named as their quantities are. */
enum DemoSensor {
  DC_POWER("power"),
  POA_IRRADIANCE("irradiance"),
  MODULE_TEMPERATURE("temperature");

  private final String suffix;

  DemoSensor(String suffix) {
    this.suffix = suffix;
  }

  String keyAt(DemoArray array) {
    return array.key() + "-" + suffix;
  }

  double[] valuesOf(PvSamples samples) {
    return switch (this) {
      case DC_POWER -> samples.powerW();
      case POA_IRRADIANCE -> samples.irradianceWm2();
      case MODULE_TEMPERATURE -> samples.moduleC();
    };
  }
}

package org.sunkeeper.ejb.demo;

/** The sensors that a simulated array may have, named as their quantities are. */
enum DemoSensor {
  DC_POWER("power"),
  POA_IRRADIANCE("irradiance"),
  DC_VOLTAGE("voltage"),
  DC_CURRENT("current"),
  MODULE_TEMPERATURE("temperature"),
  RAIN("rain");

  private final String suffix;

  DemoSensor(String suffix) {
    this.suffix = suffix;
  }

  String keyAt(DemoArray array) {
    return array.key() + "-" + suffix;
  }
}

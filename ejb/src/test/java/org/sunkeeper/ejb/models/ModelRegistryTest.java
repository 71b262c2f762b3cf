package org.sunkeeper.ejb.models;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelRegistryTest {
  @ParameterizedTest
  @CsvSource({
    "10 35.0 air:AIR_TEMPERATURE:C p:DC_POWER:W, true",
    "10 20.0 air:AIR_TEMPERATURE:C p:DC_POWER:W, false",
    "10 35.0 p:DC_POWER:kW, false"
  })
  void onlyAFurtherSensorLeavesAPinnedModelInUse(String now, boolean stays) {
    assertThat(ModelRegistry.hasOnlyGained("10 35.0 p:DC_POWER:W", now)).isEqualTo(stays);
  }
}

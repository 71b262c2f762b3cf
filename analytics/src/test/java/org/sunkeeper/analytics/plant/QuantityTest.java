package org.sunkeeper.analytics.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource({
    "DC_POWER, kw, 1.5, 1500",
    "POA_IRRADIANCE, kW/m², 0.8, 800",
    "MODULE_TEMPERATURE, °F, 212, 100",
    "AIR_TEMPERATURE, K, 273.15, 0",
    "VOLUME_FLOW, l/h, 3600, 0.001",
    "VOLUME_FLOW, l/min, 60, 0.001",
    "MASS_FLOW, kg/h, 1800, 0.5",
    "VOLUME_FLOW, m3/h, 3.6, 0.001"
  })
  void convertsUnitsAsPeopleTypeThem(Quantity quantity, String unit, double value, double base) {
    assertThat(quantity.unit(unit).orElseThrow().toBase(value)).isCloseTo(base, within(1e-9));
  }

  @Test
  void doesNotTakeMilliwattsForMegawatts() {
    assertThat(Quantity.DC_POWER.unit("mW")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void eachHasABaseUnitAUsualOneAndLimits(Quantity quantity) {
    assertThat(quantity.units().get(0).toBase(7)).isEqualTo(7);
    assertThat(quantity.units()).contains(quantity.usualUnit());
    assertThat(quantity.isPossible(1)).isTrue();
    assertThat(quantity.isPossible(1e15) || quantity.isPossible(-1e15)).isFalse();
  }
}

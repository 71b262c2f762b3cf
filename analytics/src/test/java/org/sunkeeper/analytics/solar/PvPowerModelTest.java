package org.sunkeeper.analytics.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of pvlib 0.16.1. */
class PvPowerModelTest {
  @Test
  void modulesRunWarmerThanTheAirAndCellsWarmerStill() {
    assertThat(CellTemperature.rossModuleC(800, 20, 0.025)).isCloseTo(40, within(1e-6));
    assertThat(CellTemperature.faimanModuleC(800, 20, 3, 25, 6.84))
        .isCloseTo(37.574692, within(1e-6));
    assertThat(CellTemperature.faimanModuleC(350, -5, 0, 25, 6.84)).isCloseTo(9, within(1e-6));
    assertThat(CellTemperature.sandiaCellC(800, 40)).isCloseTo(42.4, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "30, 0.993812", "60, 0.96", "74, 0.894882", "89, 0", "100, 0"})
  void ashraeModifierFallsWithTheAngleOfIncidence(double aoi, double modifier) {
    assertThat(IncidenceAngleModifier.ashrae(cos(aoi), 0.04)).isCloseTo(modifier, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"30, 0.997466", "60, 0.957912", "85, 0.420810", "100, 0"})
  void soDoesThatOfMartinAndRuiz(double aoi, double modifier) {
    assertThat(
            IncidenceAngleModifier.martinRuizTransmittance(cos(aoi), 0.16)
                / IncidenceAngleModifier.martinRuizTransmittance(1, 0.16))
        .isCloseTo(modifier, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"800, 42.4, -0.004, 2158.528", "300, 5, -0.0028, 918.72"})
  void pvWattsFollowsLightAndTemperature(
      double poaWm2, double cellC, double gammaPerK, double dcW) {
    assertThat(PvPowerModel.pvWattsDcW(poaWm2, cellC, 2900, gammaPerK))
        .isCloseTo(dcW, within(1e-6));
  }

  /** 2158.528 W × 0.993812 for the glass × 0.98 for wiring × (1 + 0.025 ln 0.8) for low light. */
  @Test
  void theLossesMultiply() {
    assertThat(new PvPowerModel(2900, -0.004, false).powerW(800, 42.4, cos(30)))
        .isCloseTo(2090.54, within(0.01));
    assertThat(new PvPowerModel(2900, -0.004, true).powerW(800, 42.4, cos(30)))
        .isCloseTo(0.96 * 2090.54, within(0.01));
  }

  @Test
  void anUnknownIrradianceGivesNoNumberAndANegativeOneNoPower() {
    PvPowerModel model = new PvPowerModel(2900, -0.004, false);

    assertThat(model.powerW(Double.NaN, 25, 1)).isNaN();
    assertThat(model.powerW(-3, 10, -0.5)).isZero();
  }

  private static double cos(double degrees) {
    return Math.cos(Math.toRadians(degrees));
  }
}

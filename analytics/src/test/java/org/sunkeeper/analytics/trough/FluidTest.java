package org.sunkeeper.analytics.trough;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;

class FluidTest {
  private static List<double[]> table(String file, double fromC, double toC) {
    return SharedData.lines("trough/" + file).stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .filter(row -> row[0] >= fromC && row[0] <= toC)
        .toList();
  }

  private static void assertMatches(
      Fluid fluid, List<double[]> rows, double percent, double viscosityPercent) {
    assertThat(rows)
        .hasSizeGreaterThan(8)
        .allSatisfy(
            row -> {
              assertThat(fluid.densityKgM3(row[0])).isCloseTo(row[1], withinPercentage(percent));
              assertThat(fluid.heatCapacityJKgK(row[0]))
                  .isCloseTo(row[2], withinPercentage(percent));
              assertThat(fluid.conductivityWMK(row[0]))
                  .isCloseTo(row[3], withinPercentage(percent));
              assertThat(fluid.viscosityPaS(row[0]))
                  .isCloseTo(row[4], withinPercentage(viscosityPercent));
            });
  }

  @Test
  void sylthermMatchesItsMakersTable() {
    assertMatches(Fluid.SYLTHERM_800, table("syltherm800.csv", 40, 400), 0.5, 5);
  }

  /** Therminol SP is its European name. The ACUREX literature's density runs high when hot. */
  @Test
  void therminol55MatchesItsMakersTable() {
    assertMatches(Fluid.THERMINOL_55, table("therminol_sp.csv", 40, 220), 3, 21);
    assertMatches(Fluid.THERMINOL_55, table("therminol_sp.csv", 40, 300), 4.5, 21);
  }

  @Test
  void therminolVp1MatchesItsMakersFigures() {
    Fluid fluid = Fluid.THERMINOL_VP1;

    assertThat(fluid.densityKgM3(200)).isCloseTo(913, withinPercentage(1));
    assertThat(fluid.densityKgM3(300)).isCloseTo(817, withinPercentage(1));
    assertThat(fluid.heatCapacityJKgK(200)).isCloseTo(2048, withinPercentage(1));
    assertThat(fluid.heatCapacityJKgK(300)).isCloseTo(2314, withinPercentage(1));
    assertThat(fluid.conductivityWMK(200)).isCloseTo(0.1138, withinPercentage(1));
  }
}

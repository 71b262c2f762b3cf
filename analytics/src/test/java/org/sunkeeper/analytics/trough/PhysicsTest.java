package org.sunkeeper.analytics.trough;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.plant.SunDirection;

class PhysicsTest {
  private static final Calibration USUAL = Calibration.usual(Loop.ACUREX);

  private static Drive drive(double flowLS, double inletC, double absorbedWPerM) {
    return new Drive(Loop.ACUREX.flowKgS(flowLS, inletC), inletC, 25, 2, absorbedWPerM);
  }

  /** Therminol 55's heat capacity, integrated by hand. */
  private static double enthalpyJKg(double celsius) {
    return 1820 * celsius + 1.739 * celsius * celsius;
  }

  @Property(seed = "1", tries = 50)
  void aSteadyLoopCarriesOffWhatItAbsorbsLessWhatItLoses(
      @ForAll @DoubleRange(min = 0.4, max = 1.2) double flowLS,
      @ForAll @DoubleRange(min = 50, max = 200) double inletC,
      @ForAll @DoubleRange(min = 100, max = 800) double absorbedWPerM) {
    LoopModel model = LoopModel.fine(Loop.ACUREX, USUAL);
    Drive drive = drive(flowLS, inletC, absorbedWPerM);
    model.settle(drive);

    double carriedW = drive.flowKgS() * (enthalpyJKg(model.outletC()) - enthalpyJKg(inletC));
    assertThat(carriedW + model.lossW()).isCloseTo(142 * absorbedWPerM, withinPercentage(0.01));
  }

  @Test
  void theBalanceClosesWhileTheLoopWarmsUp() {
    LoopModel model = LoopModel.fine(Loop.ACUREX, USUAL);
    Drive drive = drive(0.6, 120, 800);
    model.fill(120);
    double keptJ = 0;
    for (int step = 0; step < 400; step++) {
      double carriedW = drive.flowKgS() * (enthalpyJKg(model.outletC()) - enthalpyJKg(120));
      model.step(drive, 0.5);
      keptJ += 0.5 * (142 * 800 - model.lossW() - carriedW);
    }

    double storedJ = 0;
    for (int cell = 0; cell < 172; cell++) {
      double meanC = (model.fluidC[cell] + 120) / 2;
      storedJ +=
          7800 * 550 * Math.PI / 4 * (0.031 * 0.031 - 0.0254 * 0.0254) * (model.steelC[cell] - 120)
              + Math.PI
                  / 4
                  * 0.0254
                  * 0.0254
                  * (903 - 0.672 * meanC)
                  * (enthalpyJKg(model.fluidC[cell]) - enthalpyJKg(120));
    }
    assertThat(storedJ).isCloseTo(keptJ, withinPercentage(0.2));
  }

  @Test
  void finerCellsConverge() {
    IntFunction<double[]> afterInletStep =
        cellsPerSegment -> {
          LoopModel model = new LoopModel(new Tube(Loop.ACUREX, USUAL), 16 * cellsPerSegment, 0.01);
          model.settle(drive(0.7, 140, 800));
          model.advance(drive(0.7, 160, 300), drive(0.7, 160, 300), 90);
          return model.segmentsC();
        };
    double[] finest = afterInletStep.apply(128);
    double[] errorsC =
        IntStream.of(2, 4, 8, 16)
            .mapToDouble(cells -> MathArrays.distanceInf(afterInletStep.apply(cells), finest))
            .toArray();

    for (int i = 1; i < errorsC.length; i++) {
      assertThat(errorsC[i]).isLessThan(0.65 * errorsC[i - 1]);
    }
    assertThat(errorsC[3]).isLessThan(0.5);
  }

  @Test
  void constantPropertiesGiveTheClosedForm() {
    Loop loop =
        new Loop(
            Collector.EVACUATED,
            160,
            5,
            0.066,
            0.07,
            Fluid.SYLTHERM_800,
            Axis.EAST_WEST,
            List.of());
    Tube constant =
        new Tube(loop, USUAL) {
          @Override
          double heatCapacityJKgK(double fluidC) {
            return 2000;
          }

          @Override
          double lossWPerM(double steelC, Drive drive) {
            return 4 * (steelC - drive.airC());
          }

          @Override
          double exchangeWPerMK(double fluidC, double raisedFlow) {
            return 100;
          }
        };
    LoopModel model = new LoopModel(constant, 160, 0.1);
    model.settle(new Drive(1, 100, 20, 0, 2000));

    // The fluid nears the stagnation temperature, through film and loss in series.
    double stagnationC = 20 + 2000 / 4.0;
    double perM = 1 / (1 / 4.0 + 1 / 100.0) / 2000;
    for (int k = 1; k <= 16; k++) {
      assertThat(model.segmentsC()[k - 1])
          .isCloseTo(stagnationC - (stagnationC - 100) * Math.exp(-perM * 10 * k), within(0.02));
    }
  }

  @Test
  void aPassivePartGainsNothing() {
    LoopModel model = LoopModel.fine(Loop.ACUREX, USUAL);
    model.settle(drive(0.6, 150, 900));

    assertThat(model.fluidC[94] - model.fluidC[77]).isBetween(-0.5, 0.0);
    assertThat(Loop.ACUREX.activeLengthM()).isEqualTo(142);
  }

  @Test
  void anEastWestAxisFacesTheNoonSunAndANorthSouthOneDoesNot() {
    // At the equinox the noon sun stands the latitude away from the zenith.
    SunDirection noon =
        SunDirection.at(Logged.ALMERIA, Instant.parse("2024-03-20T12:17:00Z").toEpochMilli());

    assertThat(Axis.EAST_WEST.incidenceCosine(noon)).isCloseTo(1, within(1e-4));
    assertThat(Axis.NORTH_SOUTH.incidenceCosine(noon))
        .isCloseTo(Math.cos(Math.toRadians(37.09)), within(0.003));
    assertThat(Loop.ACUREX.geometricEfficiency(noon)).isCloseTo(1 - 3 / 67.34, within(0.001));
  }

  @Test
  void theLumpedFieldRestsAtItsSteadyFlow() {
    LumpedField field = new LumpedField(0.57);
    LumpedField.Weather weather = new LumpedField.Weather(800, 150, 25);
    double byHandM3S = (0.57 * 2674 * 800 - 1050 * (190 - 25)) / (1.924e6 * 80);

    assertThat(field.steadyFlowM3S(weather, 230)).isCloseTo(byHandM3S, withinPercentage(0.001));
    assertThat(field.outletRiseCPerS(weather, 230, byHandM3S)).isCloseTo(0, within(1e-9));
  }

  @Test
  void theControllerReachesEachSetPoint() {
    SimulatedOperation day =
        SimulatedOperation.of(
            Logged.ALMERIA,
            LocalDate.of(2024, 5, 5),
            List.of(FieldSimulator.acurex(0.7, 1)),
            LoopModel::fine,
            false,
            5);

    assertThat(
            IntStream.range(200, 650)
                .filter(i -> day.setPointsC()[i] != day.setPointsC()[i + 1])
                .boxed())
        .hasSizeGreaterThan(2)
        .allSatisfy(
            i -> assertThat(day.segmentsC()[0][i][15]).isCloseTo(day.setPointsC()[i], within(1.0)));
  }
}

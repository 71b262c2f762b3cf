package org.sunkeeper.analytics.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.plant.Transposition;
import org.sunkeeper.analytics.readings.Series;

/** The expected values are those of pvlib 0.16.1, unless a test says otherwise. */
class IrradianceTest {
  @ParameterizedTest
  @CsvSource({
    "1985-01-03T12:00:00Z, 1414.019",
    "2024-04-01T23:59:00Z, 1367.219",
    "2024-07-04T00:00:00Z, 1320.457",
    "2024-12-31T12:00:00Z, 1413.982"
  })
  void extraterrestrialIrradianceFollowsTheEarthsDistance(Instant time, double dniWm2) {
    assertThat(Extraterrestrial.dniWm2(time.toEpochMilli())).isCloseTo(dniWm2, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({"0, 1035.092", "30, 888.271", "60, 487.894", "85, 48.630", "95, 0"})
  void haurwitzGivesTheClearSkyGhi(double zenith, double ghiWm2) {
    assertThat(ClearSky.haurwitzGhiWm2(cos(zenith))).isCloseTo(ghiWm2, within(0.001));
  }

  /** pvlib has neither. By hand, 0.7^(2^0.678) = 0.5652 and 1000 · e^−0.3 = 740.8. */
  @Test
  void theBeamWeakensThroughTwoAirMassesAndIsGoneAtNight() {
    assertThat(ClearSky.meinelTransmittance(0.5, 0.7)).isCloseTo(0.5652, within(0.0001));
    assertThat(ClearSky.beerLambertDniWm2(0.5, 1000, 0.15)).isCloseTo(740.8, within(0.1));
    assertThat(ClearSky.meinelTransmittance(-0.1, 0.7)).isZero();
    assertThat(ClearSky.beerLambertDniWm2(-0.1, 1000, 0.15)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "100, 60, 1412.709, 2.548, 98.726",
    "350, 60, 1412.709, 232.067, 233.967",
    "520, 60, 1412.709, 835.895, 102.053",
    "600, 60, 1412.709, 1002.000, 99.000",
    "900, 20, 1321.624, 757.134, 188.526",
    "90, 84, 1376.892, 529.928, 34.607"
  })
  void erbsSplitsGhiFromOvercastToClear(
      double ghiWm2, double zenith, double extraterrestrialWm2, double dniWm2, double dhiWm2) {
    Decomposition sky = Decomposition.erbs(ghiWm2, cos(zenith), extraterrestrialWm2);

    assertThat(sky.dniWm2()).isCloseTo(dniWm2, within(0.002));
    assertThat(sky.dhiWm2()).isCloseTo(dhiWm2, within(0.002));
  }

  @Test
  void unlikeInPvlibAllLightIsDiffuseBeyond85Degrees() {
    assertThat(Decomposition.erbs(60, cos(86), 1400)).isEqualTo(new Decomposition(60, 0, 60));
  }

  @ParameterizedTest
  @CsvSource({
    "850, 95, 60, 25.00000, 35, 918.261",
    "300, 200, 45, 38.24366, 20, 438.107",
    "600, 80, 75, 106.78904, 60, 46.050",
    "0, 120, 50, 40.00000, 90, 72.000"
  })
  void hayDaviesTransposesOntoAnyPlane(
      double dniWm2, double dhiWm2, double zenith, double aoi, double tilt, double poaWm2) {
    Decomposition sky = new Decomposition(dniWm2 * cos(zenith) + dhiWm2, dniWm2, dhiWm2);

    assertThat(new PlaneOfArray(cos(tilt), cos(zenith), cos(aoi)).hayDaviesWm2(sky, 1400))
        .isCloseTo(poaWm2, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({
    "2016-12-21T20:00:00Z, 520, 903.54",
    "2016-12-21T17:00:00Z, 300, 545.51",
    "2017-01-10T22:00:00Z, 350, 567.95",
    "2017-06-21T20:00:00Z, 980, 943.06"
  })
  void theWholeChainFromGhiHoldsInWinterAsInSummer(Instant time, double ghiWm2, double poaWm2) {
    Series poa =
        Transposition.onPlane(
            new Series(new long[] {time.toEpochMilli()}, new double[] {ghiWm2}),
            new Location(36.03, -114.92, ZoneOffset.UTC),
            SunDirection.towards(35, 180));

    assertThat(poa.values()[0]).isCloseTo(poaWm2, withinPercentage(0.1));
  }

  private static double cos(double degrees) {
    return Math.cos(Math.toRadians(degrees));
  }
}

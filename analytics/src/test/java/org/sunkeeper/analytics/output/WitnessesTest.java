package org.sunkeeper.analytics.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sunkeeper.analytics.output.MeasuredInverter.henderson;
import static org.sunkeeper.analytics.output.MeasuredInverter.madrid;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.quality.SensorDoubt;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;

/** Measured inverters, as they are and with injected errors. */
class WitnessesTest {
  private static final Days YEAR = new Days(LocalDate.of(2019, 1, 1), LocalDate.of(2019, 12, 31));
  private static final Days SUMMER = new Days(LocalDate.of(2019, 7, 1), LocalDate.of(2019, 8, 16));
  private static final LocalDate ONSET = LocalDate.of(2019, 7, 8);

  private static List<String> blamed(OutputAccount account) {
    return account.days().values().stream()
        .flatMap(day -> day.doubts().stream())
        .map(SensorDoubt::sensor)
        .distinct()
        .toList();
  }

  private static List<MeasuredInverter> healthy() {
    return List.of(madrid(2, 1100), madrid(3, 1320), madrid(12, 2700), henderson(1));
  }

  @Test
  void noSoundSensorIsDoubtedInAYearWithShadeALostStringAndAnErraticInverter() {
    Stream.concat(healthy().stream(), Stream.of(madrid(4, 1170), madrid(9, 640), henderson(5)))
        .forEach(inverter -> assertThat(blamed(inverter.account(YEAR))).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.4, -0.14, -0.06, 0.06, 0.16, 0.4})
  void aDriftingCurrentMovesNoDaysJudgedPowerAndIsBlamedOnceNoInverterFits(double error) {
    for (MeasuredInverter sound : healthy()) {
      OutputAccount before = sound.account(SUMMER);
      OutputAccount after =
          sound.withCurrent(sound.drifting(sound.currentA(), ONSET, 20, error)).account(SUMMER);

      assertThat(blamed(after))
          .isSubsetOf("current")
          .hasSizeGreaterThanOrEqualTo(Math.abs(error) > 0.1 ? 1 : 0);
      for (LocalDate date : before.days().keySet()) {
        double kwh = Roof.kwh(before.powerW(day -> day.date().equals(date)));
        // Once AC stands in, the inverter's own consumption shows in dim light.
        assertThat(Roof.kwh(after.powerW(day -> day.date().equals(date))))
            .as("%s", date)
            .isCloseTo(kwh, within(0.02 * kwh + 0.06 * sound.array().ratedPowerW() / 1000));
      }
    }
  }

  @Test
  void aSmallFallOfAcIsALossAndALargeOneIsBlamedOnItsSensor() {
    MeasuredInverter sound = madrid(2, 1100);
    OutputAccount small = sound.withAc(sound.acW().map(watts -> 0.95 * watts)).account(SUMMER);
    OutputAccount large = sound.withAc(sound.drifting(sound.acW(), ONSET, 1, -0.3)).account(SUMMER);

    assertThat(blamed(small)).isEmpty();
    assertThat(Roof.kwh(small.powerW()) / Roof.kwh(sound.account(SUMMER).powerW()))
        .isCloseTo(0.95, within(0.005));
    assertThat(blamed(large)).containsExactly("ac");
  }

  @Test
  void anIrradianceSensorThatReadsAThirdGetsNoOtherSensorBlamed() {
    MeasuredInverter sound = madrid(2, 1100);
    MeasuredInverter dim = sound.withLight(sound.drifting(sound.lightWm2(), ONSET, 1, -2.0 / 3));

    assertThat(blamed(dim.account(SUMMER))).isEmpty();
    for (double share : new double[] {0, 1.0 / 3}) {
      assertThat(
              blamed(
                  dim.withCurrent(dim.currentA().map(amperes -> share * amperes)).account(SUMMER)))
          .containsExactly("current");
      assertThat(blamed(dim.withAc(dim.acW().map(watts -> share * watts)).account(SUMMER)))
          .containsExactly("ac");
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.04, 0.15, 0.5})
  void aDeadInverterWhoseCurrentHasAnOffsetGivesSamplesWithoutPower(double offsetA) {
    MeasuredInverter dead = madrid(3, 1320);
    Days winter = new Days(YEAR.first(), LocalDate.of(2019, 2, 17));
    OutputAccount account =
        dead.withCurrent(dead.currentA().map(amperes -> Math.max(offsetA, amperes)))
            .account(winter);

    assertThat(blamed(account)).isEmpty();
    assertThat(account.days().values()).hasSize(47).allMatch(day -> day.kwh() == 0);
    assertThat(Arrays.stream(account.powerW().values()))
        .hasSizeGreaterThan(47 * 35)
        .containsOnly(0.0);
  }

  @Test
  void anOffsetBesideZeroIsNotStuck() {
    MeasuredInverter dead = madrid(3, 1320);
    Days january = new Days(YEAR.first(), LocalDate.of(2019, 1, 31));
    Series allDay = dead.lightWm2();

    assertThat(
            Arrays.stream(
                dead.usable(allDay.map(any -> 0.04), Quantity.DC_CURRENT, january).values()))
        .containsOnly(0.04);
    assertThat(
            Arrays.stream(dead.usable(allDay.map(any -> 3), Quantity.AC_POWER, january).values()))
        .containsOnly(3.0);
  }

  @Test
  void daysAtOpenCircuitUnderADarkSensorKeepTheirSamplesAndTheirVoltage() {
    Days april = new Days(LocalDate.of(2019, 4, 1), LocalDate.of(2019, 4, 12));
    for (MeasuredInverter off : List.of(madrid(2, 1100), madrid(4, 1170), madrid(12, 2700))) {
      OutputAccount account = off.account(april);
      Series powerW =
          account
              .powerW()
              .between(
                  off.startMs(LocalDate.of(2019, 4, 5)), off.startMs(LocalDate.of(2019, 4, 8)));

      assertThat(account.days().values()).allMatch(DayOutput::trustsCurrent);
      assertThat(powerW.values()).hasSizeGreaterThan(3 * 45).containsOnly(0.0);
      assertThat(
              Quantiles.of(
                  off.usable(off.voltageV(), Quantity.DC_VOLTAGE, april).at(powerW.timesMs()), 0.1))
          .isGreaterThan(100);
    }
  }
}

package org.sunkeeper.analytics.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.sunkeeper.analytics.output.Roof.DAY;
import static org.sunkeeper.analytics.output.Roof.clearW;
import static org.sunkeeper.analytics.output.Roof.countKwh;
import static org.sunkeeper.analytics.output.Roof.doubts;
import static org.sunkeeper.analytics.output.Roof.every;
import static org.sunkeeper.analytics.output.Roof.kwh;
import static org.sunkeeper.analytics.output.Roof.ms;
import static org.sunkeeper.analytics.output.Roof.total;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.quality.SensorDoubt;
import org.sunkeeper.analytics.readings.Holding;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Stamping;

class OutputAccountTest {
  private static final Series AC_W = clearW(3, 3000);
  private static final double DAY_KWH = kwh(clearW(1, 3000));
  private static final Series LIGHT =
      every(30, 10, 430, 570, 690, 780, 860, 910, 950, 920, 870, 810, 700);

  private static Series changed(
      Series series, double fromHour, double toHour, DoubleUnaryOperator change) {
    return new Series(
        series.timesMs(),
        IntStream.range(0, series.size())
            .mapToDouble(
                i ->
                    series.timesMs()[i] >= ms(DAY, fromHour)
                            && series.timesMs()[i] < ms(DAY, toHour)
                        ? change.applyAsDouble(series.values()[i])
                        : series.values()[i])
            .toArray());
  }

  @Test
  void eachDayIsTakenFromWhatHasReadings() {
    List<DayOutput> days =
        new Roof()
            .power("dc", Source.DC_POWER, Series.EMPTY)
            .ac(AC_W.between(ms(DAY, 48), ms(DAY, 72)))
            .counter(countKwh(AC_W, 5200).between(0, ms(DAY, 48)))
            .days();

    assertThat(days)
        .extracting(DayOutput::source)
        .containsExactly(Source.COUNTER, Source.COUNTER, Source.AC_POWER);
    assertThat(days)
        .extracting(DayOutput::judged)
        .containsExactly(Source.COUNTER, Source.COUNTER, Source.AC_POWER);
    assertThat(days).allSatisfy(day -> assertThat(day.kwh()).isCloseTo(DAY_KWH, within(0.05)));
    assertThat(doubts(days)).isEmpty();
  }

  @Test
  void deliveredEnergyIsAcWhereverAcIsMeasured() {
    List<DayOutput> days =
        new Roof()
            .power("dc", Source.DC_POWER, AC_W.map(watts -> watts / 0.94))
            .ac(AC_W.between(0, ms(DAY, 36)))
            .days();

    assertThat(days)
        .extracting(day -> day.source().isDc(), DayOutput::estimated, DayOutput::judged)
        .containsExactly(
            tuple(false, false, Source.DC_POWER),
            tuple(false, true, Source.DC_POWER),
            tuple(true, false, Source.DC_POWER));
    assertThat(days.get(1).kwh()).isCloseTo(DAY_KWH, within(0.05));
    assertThat(days.get(0).efficiency()).isCloseTo(0.94, within(0.001));
    assertThat(days.get(2).kwh()).isCloseTo(DAY_KWH / 0.94, within(0.05));
  }

  @Test
  void oneDcInputOfThreeIsNotTheArrayEvenWithItsVoltageAndCurrent() {
    Roof roof =
        new Roof()
            .ac(AC_W)
            .power("dc", Source.DC_POWER, AC_W.map(watts -> watts / 3))
            .power("current", Source.DC_PRODUCT, AC_W.map(watts -> watts / 3));

    assertThat(roof.day().kwh()).isCloseTo(DAY_KWH, within(0.01));
    assertThat(roof.day().trustsCurrent()).isFalse();
    assertThat(doubts(roof.days())).containsExactly("dc DISAGREES", "current DISAGREES");
    assertThat(kwh(roof.account().powerW())).isCloseTo(kwh(AC_W) / 0.94, within(0.01));
  }

  @Test
  void twoThatAgreeOutvoteALargerThird() {
    Roof roof =
        new Roof()
            .ac(AC_W.map(watts -> 1.3 * watts))
            .power("dc", Source.DC_POWER, AC_W.map(watts -> watts / 0.96))
            .counter(countKwh(AC_W, 5200));

    assertThat(doubts(roof.days())).containsExactly("ac DISAGREES");
  }

  @Test
  void aCounterThatStopsIsTheOddOneOut() {
    Roof roof = new Roof().ac(AC_W).counter(AC_W.map(watts -> 5200));

    assertThat(total(roof.days())).isCloseTo(kwh(AC_W), within(0.01));
    assertThat(doubts(roof.days())).containsExactly("counter DISAGREES");
  }

  @Test
  void zerosAreFalseWhileTheCountGoesOnAndTrueWhenItStops() {
    Series holed = changed(AC_W, 12, 13.5, watts -> 0);
    Roof falsely = new Roof().ac(holed).counter(countKwh(AC_W, 5200));
    Roof truly = new Roof().ac(holed).counter(countKwh(holed, 5200));

    assertThat(falsely.day().kwh()).isCloseTo(DAY_KWH, within(0.01));
    assertThat(doubts(falsely.days())).containsExactly("ac FALSE_ZEROS");
    assertThat(falsely.account().powerW().between(ms(DAY, 12), ms(DAY, 13.5)).values())
        .doesNotContain(0.0);
    assertThat(doubts(truly.days())).isEmpty();
    assertThat(truly.account().powerW().between(ms(DAY, 12), ms(DAY, 13.5)).values())
        .containsOnly(0.0);
  }

  @Test
  void stampsThatAreAStepApartAreNoDisagreementInAMorning() {
    Series hourly = every(60, 6, 200, 700, 1400, 2100);

    assertThat(
            doubts(
                new Roof()
                    .ac(hourly)
                    .amounts(hourly.map(watts -> watts / 1000), Stamping.END)
                    .days()))
        .isEmpty();
  }

  @Test
  void aReversedSignOrAWrongUnitGivesADoubtAndNoFigure() {
    DayOutput reversed = new Roof().ac(AC_W.map(watts -> -watts)).day();
    DayOutput tooLarge = new Roof().ac(AC_W.map(watts -> 1000 * watts)).day();

    assertThat(List.of(reversed, tooLarge)).extracting(DayOutput::kwh).allMatch(one -> one.isNaN());
    assertThat(doubts(List.of(reversed, tooLarge)))
        .containsExactly("ac REVERSED", "ac VALUES_TOO_LARGE");
    assertThat(doubts(new Roof().ac(AC_W.map(watts -> -25)).days())).as("standby").isEmpty();
  }

  @Test
  void aWrappedRegisterIsRecognisedAndUnwrappedOnceConfirmed() {
    Series trueW = LIGHT.map(wm2 -> 7.4 * wm2);
    Series wrapped = trueW.map(watts -> watts % 6553.6);
    Roof suspected = new Roof(8000).ac(wrapped).light(LIGHT);

    assertThat(suspected.day().doubts())
        .extracting(SensorDoubt::kind, SensorDoubt::figure)
        .containsExactly(tuple(SensorDoubt.Kind.WRAPS, 6553.6));
    assertThat(Arrays.stream(suspected.account().powerW().values()).filter(Double::isNaN))
        .hasSize(3);
    assertThat(
            new Roof(8000)
                .with(new OutputSensor.Power("ac", Source.AC_POWER, 0, wrapped, 6553.6))
                .light(LIGHT)
                .day()
                .kwh())
        .isCloseTo(kwh(trueW), within(1e-6));
  }

  @Test
  void aCloudOrAnOutageIsNoWrap() {
    Series cloudy = changed(LIGHT, 12.5, 14, wm2 -> wm2 / 20);

    assertThat(new Roof(8000).ac(cloudy.map(wm2 -> 7.4 * wm2)).light(cloudy).day().doubts())
        .isEmpty();
    assertThat(
            new Roof(8000)
                .ac(changed(LIGHT.map(wm2 -> 7.4 * wm2), 12.5, 14, watts -> 0))
                .light(LIGHT)
                .day()
                .doubts())
        .isEmpty();
  }

  @Test
  void aSumKeepsWhatWasLoggedAndSaysThatItIsPartial() {
    Roof roof =
        new Roof()
            .ac(every(60, 9, 800, 1200, 1600, 1600, 1200))
            .power("other", Source.AC_POWER, every(60, 11, 1500, 1500, 1100));

    assertThat(roof.day().kwh()).isCloseTo(5.4 + 2.8, within(1e-6));
    assertThat(roof.day().partial()).isTrue();
    assertThat(roof.account().powerW().values())
        .containsExactly(Double.NaN, Double.NaN, 3100, 3100, 2300);
  }

  @Test
  void aPartIsNotMissedBeforeItsFirstDay() {
    Roof roof =
        new Roof()
            .ac(AC_W)
            .with(new OutputSensor.Power("new", Source.AC_POWER, Long.MAX_VALUE, Series.EMPTY, 0));

    assertThat(roof.days()).hasSize(3).noneMatch(DayOutput::partial);
    assertThat(roof.account().powerW().values()).isEqualTo(AC_W.values());
  }

  @Test
  void aValueThatIsSentOnlyWhenItChangesStandsUntilTheNext() {
    Series changes =
        new Series(
            new long[] {ms(DAY, 10), ms(DAY, 10.25), ms(DAY, 13), ms(DAY, 13.25)},
            new double[] {2000, 3000, 3000, 2000});

    assertThat(kwh(Holding.held(changes, (value, fromMs, toMs) -> true)))
        .isCloseTo(0.5 + 9, within(0.05));
  }
}

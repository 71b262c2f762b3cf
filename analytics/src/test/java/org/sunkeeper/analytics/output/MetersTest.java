package org.sunkeeper.analytics.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sunkeeper.analytics.output.Roof.BERLIN;
import static org.sunkeeper.analytics.output.Roof.DAY;
import static org.sunkeeper.analytics.output.Roof.clearW;
import static org.sunkeeper.analytics.output.Roof.countKwh;
import static org.sunkeeper.analytics.output.Roof.dated;
import static org.sunkeeper.analytics.output.Roof.doubts;
import static org.sunkeeper.analytics.output.Roof.every;
import static org.sunkeeper.analytics.output.Roof.kwh;
import static org.sunkeeper.analytics.output.Roof.ms;
import static org.sunkeeper.analytics.output.Roof.total;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.quality.Flag;
import org.sunkeeper.analytics.readings.Periods;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Stamping;

class MetersTest {
  private static List<Double> energies(Roof roof) {
    return roof.days().stream().map(day -> Math.rint(day.kwh() * 100) / 100).toList();
  }

  @Test
  void aDipOfSeveralReadingsIsFlaggedAndCostsNothing() {
    Series counts = every(15, 10, 5200, 5200.6, 5201.2, 4101.8, 4102.4, 5203, 5203.6);

    assertThat(energies(new Roof().counter(counts))).containsExactly(3.6);
    assertThat(IntStream.range(0, 7).mapToObj(new Roof().quality(counts)::flag))
        .containsExactly(null, null, null, Flag.COUNTER_DIP, Flag.COUNTER_DIP, null, null);
  }

  @Test
  void aJumpThatLastsAllNightIsNoEnergy() {
    Roof roof =
        new Roof()
            .counter(
                every(120, 16, 5200, 5202, 5202.5, 29_000, 29_000, 29_000, 29_000, 5202.6, 5204));

    assertThat(total(roof.days())).isCloseTo(4, within(1e-6));
    assertThat(roof.day().kwh()).isCloseTo(2.5, within(0.07));
  }

  @Test
  void aChangeOfUnitIsNamedAndCostsNothing() {
    List<DayOutput> toWh =
        new Roof().counter(every(60, 9, 5200, 5202, 5204, 5_206_000, 5_208_000, 5_210_000)).days();
    List<DayOutput> toMwh =
        new Roof().counter(every(60, 9, 5200, 5202, 5204, 5.206, 5.208, 5.210)).days();

    assertThat(total(toWh)).isCloseTo(10, within(1e-6));
    assertThat(doubts(toWh)).containsExactly("counter VALUES_TOO_LARGE");
    assertThat(total(toMwh)).isCloseTo(10, within(1e-6));
    List<DayOutput> mended =
        new Roof().counter(every(60, 9, 5.2, 5.202, 5.204, 5206, 5208, 5210)).days();
    assertThat(total(mended)).isCloseTo(10, within(1e-6));
    assertThat(doubts(mended)).isEmpty();
    assertThat(doubts(toMwh)).containsExactly("counter VALUES_TOO_SMALL");
  }

  @Test
  void aCounterBridgesAGapWhoseDaysAreEstimated() {
    Roof roof =
        new Roof()
            .counter(
                dated(
                    "2025-06-10 2025-06-11 2025-06-12 2025-06-14 2025-06-15",
                    900,
                    918,
                    940,
                    970,
                    991));

    assertThat(total(roof.days())).isCloseTo(91, within(1e-6));
    assertThat(roof.days())
        .extracting(DayOutput::estimated)
        .containsExactly(false, false, true, true, false);
    assertThat(roof.days().get(2).kwh()).isCloseTo(15, within(0.05));
  }

  @Test
  void measuredPowerShapesAGapAndTheCountSizesIt() {
    Series clear = clearW(4, 3000);
    Series powerW =
        Series.concat(
            List.of(
                clear.between(0, ms(DAY, 48)),
                clear.between(ms(DAY, 48), ms(DAY, 96)).map(watts -> watts / 3)));
    Series counts = countKwh(powerW.map(watts -> 1.02 * watts), 5200);

    List<DayOutput> days =
        new Roof()
            .ac(powerW)
            .counter(
                Series.concat(
                    List.of(
                        counts.between(0, ms(DAY, 12)), counts.between(ms(DAY, 84), ms(DAY, 96)))))
            .days();

    assertThat(total(days)).isCloseTo(1.02 * kwh(powerW), within(0.01));
    assertThat(days.get(1).kwh() / days.get(2).kwh()).isCloseTo(3, within(0.01));
    assertThat(days).noneMatch(DayOutput::estimated);
  }

  @Test
  void aCountByDateIsThatOfTheDaysEnd() {
    Series counts = dated("2025-06-01 2025-06-02 2025-06-03 2025-06-04", 912, 930, 936, 950);
    Roof alone =
        new Roof().counter(Periods.ofCounts(counts, Stamping.INSTANT, true, BERLIN.zone()));

    assertThat(alone.days()).extracting(day -> day.date().getDayOfMonth()).containsExactly(2, 3, 4);
    assertThat(energies(alone)).containsExactly(18.0, 6.0, 14.0);
    assertThat(
            energies(
                new Roof()
                    .counter(counts)
                    .amounts(
                        new Series(counts.timesMs(), new double[] {12, 18, 6, 14}),
                        Stamping.INSTANT)))
        .containsExactly(12.0, 18.0, 6.0, 14.0);
  }

  @ParameterizedTest
  @CsvSource({
    "2025-03-01 2025-04-01 2025-05-01, INSTANT",
    "2025-03-31 2025-04-30 2025-05-31, INSTANT",
    "2025-04-01 2025-05-01 2025-06-01, END"
  })
  void monthlyTotalsAreBookedOnTheirMonths(String dates, Stamping stamping) {
    List<DayOutput> days = new Roof().amounts(dated(dates, 290, 470, 510), stamping).days();

    assertThat(days).hasSize(92).allMatch(DayOutput::estimated);
    assertThat(total(days.subList(0, 31))).isCloseTo(290, within(1e-6));
    assertThat(total(days.subList(31, 61))).isCloseTo(470, within(1e-6));
  }

  @Test
  void aDaysTotalStaysOnItsDayAtWhateverHourItIsWritten() {
    Roof roof = new Roof().amounts(every(24 * 60, 23.9, 18.2, 9.4, 20.1), Stamping.INSTANT);

    assertThat(energies(roof)).containsExactly(18.2, 9.4, 20.1);
    assertThat(roof.days().get(0).date()).isEqualTo(DAY);
  }

  @Test
  void yesterdaysCountComingBackIsNotCountedAgain() {
    Roof roof =
        new Roof()
            .counter(
                every(
                    120, 8, 1, 4, 9, 14, 17, 18, 18.2, 18.2, 0, 0, 0, 18.2, 1.5, 5, 18.2, 15, 19));

    assertThat(total(roof.days())).isCloseTo(18.2 + 19, within(1e-6));
  }

  @Test
  void aRollOverLosesNothingAndASwapIsSaid() {
    assertThat(
            energies(
                new Roof()
                    .counter(every(30, 11, 99_997.6, 99_999.1, 0.7, 2.2, 3.8, 5.1, 6.5, 7.7))))
        .containsExactly(10.1);

    Series counts = countKwh(clearW(3, 3000), 5200);
    Roof swapped =
        new Roof()
            .counter(
                Series.concat(
                    List.of(
                        counts.between(0, ms(DAY, 36)),
                        counts.between(ms(DAY, 36), ms(DAY, 72)).map(one -> one - 4000))));

    assertThat(total(swapped.days())).isCloseTo(kwh(clearW(3, 3000)) - 0.63, within(0.05));
    assertThat(doubts(swapped.days())).containsExactly("counter COUNTER_BREAK");
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "0.001, 4", "0.1, 96"})
  void aCoarseOrSeldomAskedCounterIsNoGlitch(double stepKwh, int repeats) {
    Series counts = countKwh(clearW(10, 3000), 5200);
    double[] shown =
        IntStream.range(0, counts.size())
            .mapToDouble(i -> Math.floor(counts.values()[i - i % repeats] / stepKwh) * stepKwh)
            .toArray();

    List<DayOutput> days = new Roof().counter(new Series(counts.timesMs(), shown)).days();

    assertThat(total(days)).isCloseTo(shown[shown.length - 1] - shown[0], within(1e-3));
    assertThat(doubts(days)).isEmpty();
  }

  @Test
  void aWrongZoneCostsNoEnergy() {
    Series counts = countKwh(clearW(5, 3000), 5200);

    List<DayOutput> days =
        new Roof()
            .counter(
                new Series(
                    Arrays.stream(counts.timesMs())
                        .map(timeMs -> timeMs + 9 * 3_600_000L)
                        .toArray(),
                    counts.values()))
            .days();

    assertThat(total(days)).isCloseTo(kwh(clearW(5, 3000)), within(0.01));
  }
}

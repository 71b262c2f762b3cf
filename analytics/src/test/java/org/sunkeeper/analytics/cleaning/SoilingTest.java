package org.sunkeeper.analytics.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sunkeeper.analytics.cleaning.Diary.at;
import static org.sunkeeper.analytics.cleaning.Diary.date;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.washes.Wash;

class SoilingTest {
  private static final double RATE = 0.0025;

  private static Diary washedOnDay40() {
    return new Diary(70, day -> 1 - RATE * (day % 40));
  }

  private static Diary tenRainyDays(int gaugeMinutes) {
    return new Diary(70, day -> 1 - RATE * (day < 30 ? day : Math.max(0, day - 40)))
        .withGauge(gaugeMinutes, day -> day >= 30 && day < 40 ? 6 : 0);
  }

  @Property(seed = "1", tries = 60)
  void anySawtoothGivesItsWashesRatioAndRate(
      @ForAll @DoubleRange(min = 0.15, max = 0.4) double percentADay,
      @ForAll @IntRange(min = 20, max = 45) int interval,
      @ForAll @DoubleRange(min = 0.8, max = 1.1) double cleanLevel) {
    double rate = percentADay / 100;

    SoilingFindings found =
        new Diary(4 * interval, day -> cleanLevel * (1 - rate * (day % interval))).findings();

    assertThat(found.cleanings())
        .extracting(Cleaning::timeMs)
        .containsExactly(at(interval, 0), at(2 * interval, 0), at(3 * interval, 0));
    for (int day = 0; day < 4 * interval; day++) {
      assertThat(found.days().get(day).ratio())
          .isCloseTo(1 - rate * (day % interval), within(0.01));
    }
    assertThat(found.spells()).hasSize(4);
    assertThat(found.outlook().ratePerDay()).isCloseTo(rate, withinPercentage(15));
  }

  @Property(seed = "2", tries = 200)
  void anyLevelsGiveRatiosBetweenNothingAndClean(
      @ForAll @Size(max = 50) List<@IntRange(max = 130) Integer> percents) {
    SoilingFindings found =
        new Diary(
                percents.size(),
                day -> percents.get(day) < 10 ? Double.NaN : percents.get(day) / 100.0)
            .withOrderDone(5)
            .findings();

    assertThat(found.days())
        .allSatisfy(
            day -> {
              assertThat(day.ratio()).isBetween(0.0, 1.0);
              assertThat(day.error()).isFinite().isPositive();
            });
    assertThat(found.verdicts()).hasSize(1);
  }

  @Test
  void tenRainyDaysAreOneCleaningAndInNoDrySpell() {
    SoilingFindings found = tenRainyDays(60).findings();

    assertThat(found.cleanings())
        .extracting(Cleaning::timeMs, Cleaning::cause)
        .containsExactly(tuple(at(30, 0), Cleaning.Cause.RAIN));
    assertThat(found.spells())
        .extracting(DrySpell::days)
        .containsExactly(new Days(date(0), date(29)), new Days(date(40), date(69)));
  }

  @Test
  void rainLoggedHourlyOrEveryQuarterHourGivesTheSameSoiling() {
    assertThat(tenRainyDays(15).findings())
        .usingRecursiveComparison()
        .isEqualTo(tenRainyDays(60).findings());
  }

  @Test
  void rainThatLiftsNinetyToNinetySixPercentIsAPartialCleaning() {
    List<Cleaning> found =
        new Diary(70, day -> (day < 40 ? 1 : 1.06) - RATE * day)
            .withGauge(60, day -> day == 40 ? 4 : 0)
            .findings()
            .cleanings();

    assertThat(found)
        .extracting(Cleaning::cause, one -> one.recovery().partial())
        .containsExactly(tuple(Cleaning.Cause.RAIN, true));
    assertThat(found.get(0).recovery().before()).isCloseTo(0.90, within(0.006));
    assertThat(found.get(0).recovery().after()).isCloseTo(0.96, within(0.006));
  }

  @Test
  void onlyADryGaugeSaysThatItWasByHand() {
    assertThat(washedOnDay40().findings().cleanings())
        .extracting(Cleaning::cause)
        .containsExactly(Cleaning.Cause.UNKNOWN);
    assertThat(washedOnDay40().withGauge(60, day -> 0).findings().cleanings())
        .extracting(Cleaning::cause)
        .containsExactly(Cleaning.Cause.MANUAL);
  }

  @Test
  void aGapIsNoCleaning() {
    assertThat(
            new Diary(70, day -> day >= 25 && day < 45 ? Double.NaN : 1 - RATE * day)
                .findings()
                .cleanings())
        .isEmpty();
  }

  @Test
  void theRepairOfAFaultTooSmallForAClassIsNoCleaning() {
    SoilingFindings found =
        new Diary(70, day -> 1 - RATE * day - (day >= 25 && day < 45 ? 0.04 : 0)).findings();

    assertThat(found.cleanings()).isEmpty();
    assertThat(found.days().get(35).ratio()).isCloseTo(1 - RATE * 35, within(0.01));
  }

  @Test
  void anArrayThatStaysCleanHasNoCleaningAndNoRate() {
    SoilingFindings found = new Diary(365, day -> 1).findings();

    assertThat(found.cleanings()).isEmpty();
    assertThat(Advice.of(found.outlook(), 0.12, 30)).isEmpty();
  }

  @Test
  void aWashThatWasSeenAndItsStepAreOneCleaning() {
    Diary diary = washedOnDay40();
    diary.washes.add(new Wash(at(39, 17), 0.9));

    assertThat(diary.findings().cleanings())
        .extracting(Cleaning::timeMs, Cleaning::method, one -> one.recovery().partial())
        .containsExactly(tuple(at(39, 17), Cleaning.Method.SIGNATURE, false));
  }

  @Test
  void peopleRejectConfirmAndAddCleanings() {
    Diary diary = washedOnDay40();
    diary.washes.addAll(List.of(new Wash(at(5, 11), 0.7), new Wash(at(8, 11), 0.7)));
    diary.labels.addAll(
        List.of(
            new Label(at(5, 11.2), false, Cleaning.Cause.MANUAL),
            new Label(at(8, 11.2), true, Cleaning.Cause.MANUAL),
            new Label(at(12, 9), true, Cleaning.Cause.MANUAL),
            new Label(at(40, 0), false, Cleaning.Cause.MANUAL)));

    assertThat(diary.findings().cleanings())
        .extracting(Cleaning::timeMs, Cleaning::method, Cleaning::confidence)
        .containsExactly(
            tuple(at(8, 11), Cleaning.Method.SIGNATURE, 1.0),
            tuple(at(12, 9), Cleaning.Method.REPORTED, 1.0));
  }

  @Test
  void aCounterGivesItsRainAcrossAResetAndAFalseReading() {
    Series counter =
        new Series(LongStream.range(0, 8).toArray(), new double[] {10, 12, 0, 12, 15, 1, 3, 3});

    assertThat(Rain.amountsOf(counter).values()).containsExactly(0, 2, 0, 0, 3, 1, 2, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "'0 7 14 21 28', 38, false",
    "'0 7 14 21 28', 45, true",
    "'0 7 21 28 35', 52, true",
    "'0 3 20 25 60', 150, false",
    "'0 7 14', 60, false"
  })
  void aRegularCleanerIsMissedAfterTwiceTheUsualWait(String visits, int lastDay, boolean missed) {
    List<Cleaning> cleanings =
        Arrays.stream(visits.split(" "))
            .map(
                day ->
                    new Cleaning(
                        at(Integer.parseInt(day), 9),
                        Cleaning.Cause.MANUAL,
                        Cleaning.Method.SIGNATURE,
                        1,
                        null,
                        false))
            .toList();
    NavigableSet<LocalDate> observed =
        new TreeSet<>(date(0).datesUntil(date(lastDay + 1)).toList());

    assertThat(Lapse.of(cleanings, observed, Diary.UTC).map(Lapse::usualDays))
        .isEqualTo(missed ? Optional.of(7L) : Optional.empty());
  }
}

package org.sunkeeper.analytics.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sunkeeper.analytics.cleaning.Diary.at;
import static org.sunkeeper.analytics.cleaning.Diary.date;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated levels, with the troubles of ordinary plants. */
class TroubledSoilingTest {
  private static final double RATE = 0.002;

  private static double sawtooth(int day) {
    return 1 - RATE * (day % 40);
  }

  private static void assertClean(SoilingFindings found) {
    assertThat(found.cleanings()).isEmpty();
    assertThat(found.days()).allSatisfy(day -> assertThat(day.ratio()).isGreaterThan(0.98));
    assertThat(found.outlook().ratePerDay()).isLessThan(0.0002);
  }

  @Test
  void theTypicalRateIsThatOfThePastYearAlone() {
    SoilingFindings found =
        new Diary(880, day -> day < 545 ? 1 : 1 - 0.003 * ((day - 545) % 32)).findings();

    assertThat(found.outlook().ratePerDay()).isCloseTo(0.003 * 335 / 365, withinPercentage(4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.1, 1.43, 3, 13.9})
  void aSensorThatReadsLowForAWhileOrForGoodIsNoCleaningAndNoDirt(double level) {
    assertClean(new Diary(260, day -> day >= 120 && day < 170 ? level : 1).findings());
    assertClean(new Diary(400, day -> day >= 120 ? level : 1).findings());
  }

  @Test
  void theSawtoothGoesOnAfterASensorHasReadLow() {
    SoilingFindings found =
        new Diary(240, day -> sawtooth(day) * (day >= 100 && day < 140 ? 1.25 : 1)).findings();

    assertThat(found.cleanings())
        .extracting(Cleaning::timeMs)
        .containsExactly(at(40, 0), at(80, 0), at(120, 0), at(160, 0), at(200, 0));
    for (int day : new int[] {0, 39, 99, 139, 150, 239}) {
      assertThat(found.days().get(day).ratio()).isCloseTo(sawtooth(day), within(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.01, 0.01})
  void aDriftBeforeItIsRecognisedDoesNoHarm(double perDay) {
    IntToDoubleFunction level = day -> day >= 100 && day < 112 ? 1 + perDay * (day - 100) : 1;

    assertClean(new Diary(130, level).withoutLevels(112, 130).findings());
    assertClean(new Diary(200, level).withoutLevels(112, 140).findings());
  }

  @Test
  void aSlowRiseIsNoCleaningAndLeavesThePastClean() {
    assertClean(new Diary(200, day -> 1 + 0.003 * Math.max(0, day - 130)).findings());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.92, 1.05})
  void aSensorThatIsReplacedIsNoCleaningAndNoDirt(double level) {
    assertClean(new Diary(120, day -> day < 60 ? 1 : level).withoutLevels(50, 60).findings());
  }

  @Test
  void aRiseAcrossBlindDaysIsACleaningOnlyIfSomethingElseSpeaksForIt() {
    assertThat(
            new Diary(70, TroubledSoilingTest::sawtooth)
                .withoutLevels(38, 41)
                .findings()
                .cleanings())
        .isEmpty();
    assertThat(
            new Diary(70, TroubledSoilingTest::sawtooth)
                .withoutLevels(38, 41)
                .withOrderDone(40)
                .findings()
                .verdicts())
        .extracting(Verdict::outcome)
        .containsExactly(Verdict.Outcome.VERIFIED);
  }

  @Test
  void theRepairOfAFaultThatCostMoreThanItsCountIsNoCleaning() {
    Diary diary = new Diary(100, day -> day >= 30 && day < 60 ? 0.975 : 1);
    diary.days.replaceAll(
        day ->
            new Performance(
                day.date(),
                day.level(),
                day.error(),
                day.date().isBefore(date(30)) || !day.date().isBefore(date(60))
                    ? 0
                    : day.date().isBefore(date(45)) ? 17 : 33,
                day.cleanKwh()));

    assertClean(diary.findings());
  }

  @Test
  void anArrayThatWasDirtyFromItsFirstDayIsStillSeenCleaned() {
    SoilingFindings found = new Diary(80, day -> day < 50 ? 0.9 - RATE * day : 1).findings();

    assertThat(found.cleanings()).hasSize(1);
    assertThat(found.days().get(0).ratio()).isCloseTo(0.9, within(0.01));
  }
}

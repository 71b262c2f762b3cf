package org.sunkeeper.analytics.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sunkeeper.analytics.cleaning.Steady.SUNDAY;

import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AdviceTest {
  private static long daysToWait(Outlook outlook, double cost) {
    return ChronoUnit.DAYS.between(SUNDAY, Advice.of(outlook, 0.1, cost).orElseThrow().nextDate());
  }

  @Test
  void theIntervalIsTheClosedForm() {
    // √(2 · 90 / (0.002 · 100)) is 30.
    assertThat(
            Advice.of(Steady.outlook(0, 0.002, 1000, 0), 0.1, 90).orElseThrow().bestIntervalDays())
        .isCloseTo(30, within(1e-9));
  }

  @Property(seed = "1", tries = 40)
  void withoutRainOrSeasonsTheNextDateAgreesWithTheClosedForm(
      @ForAll @IntRange(min = 5, max = 60) int interval,
      @ForAll @IntRange(max = 80) int dirtyDays) {
    double cost = interval * interval * 0.002 * 100 / 2;

    assertThat((double) daysToWait(Steady.outlook(0.002 * dirtyDays, 0.002, 1000, 0), cost))
        .isCloseTo(Math.max(1, interval - dirtyDays), within(1 + 0.12 * interval));
  }

  @Test
  void aChanceOfRainPutsItOffAndFrequentRainMakesItPointless() {
    assertThat(daysToWait(Steady.outlook(0, 0.002, 1000, 0.03), 90)).isGreaterThan(33);
    assertThat(Advice.of(Steady.outlook(0, 0.002, 1000, 0.3), 0.1, 90)).isEmpty();
  }

  @Test
  void aMonthThatHappenedToBeDryTakesItsChanceOfRainFromItsSeason() {
    Set<Month> rainy = Set.of(Month.NOVEMBER, Month.DECEMBER, Month.FEBRUARY);
    Outlook outlook =
        new Diary(365, day -> 1)
            .withGauge(
                60, day -> day % 10 == 0 && rainy.contains(Diary.date(day).getMonth()) ? 12 : 0)
            .findings()
            .outlook();

    assertThat(outlook.rainChanceOn(LocalDate.of(2026, 1, 15))).isBetween(0.04, 0.1);
    assertThat(outlook.rainChanceOn(LocalDate.of(2026, 7, 15))).isLessThan(0.005);
  }

  @Test
  void aDarkSeasonAheadPutsItOff() {
    Outlook outlook = Steady.outlook(0.06, 0.002, 1000, 0);
    Arrays.fill(outlook.monthKwh(), 5, 7, 100);

    assertThat(daysToWait(outlook, 90)).isBetween(50L, 62L);
  }

  @Test
  void itDoesNotPayWhereTheIntervalIsOverFiveYears() {
    assertThat(Advice.of(Steady.outlook(0, 0.0001, 5, 0), 0.1, 90)).isEmpty();
    assertThat(Advice.of(Steady.outlook(0, 0.002, 1000, 0), 0, 90)).isEmpty();
  }

  @Test
  void aCleaningThatCostsNothingIsDueTomorrow() {
    assertThat(daysToWait(Steady.outlook(0.01, 0.002, 1000, 0), 0)).isEqualTo(1);
  }
}

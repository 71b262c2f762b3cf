package org.sunkeeper.analytics.heater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;

class HeaterDayTest {
  private static final LocalDate FIRST = LocalDate.of(2024, 4, 1);
  private static final Days MONTH = new Days(FIRST, FIRST.plusDays(29));

  private static List<HeaterDay> nights(double... coefficients) {
    return IntStream.range(0, coefficients.length)
        .mapToObj(
            i ->
                new HeaterDay(
                    FIRST.plusDays(i), new Measured(coefficients[i], 0.1, 8, null), null, 30, 20))
        .toList();
  }

  @Test
  void aMessyMonthGivesMostOfItsNightsRight() {
    TankSimulator heater = Household.of(date -> 10, 1);
    double[] misses = Household.misses(heater, Household.analysed(heater, MONTH, 1));

    assertThat(misses.length).isGreaterThanOrEqualTo(20);
    assertThat(StatUtils.max(misses)).isLessThan(0.05);
  }

  @Test
  void onlyDaysWithoutDrawsGiveACollectionRate() {
    TankSimulator heater = Household.of(date -> 10, 2);
    List<HeaterDay> rated =
        Household.analysed(heater, MONTH, 5).stream()
            .filter(day -> day.collection().usable())
            .toList();

    // Of the 0.55 × 17 = 9.35 MJ/m² that reach the water, a hot tank loses up to a quarter.
    assertThat(rated)
        .hasSizeGreaterThan(4)
        .allSatisfy(
            day -> {
              assertThat(heater.isLeftAlone(day.date())).isTrue();
              assertThat(day.collection().value()).isBetween(7.0, 9.35);
            });
  }

  @Test
  void theRateIsTheHeatGainedOverTheAreaScaledToSeventeenMegajoules() {
    // 500 W/m² for 8 hours are 14.4 MJ/m², and warm the tank by 24 K.
    long[] timesMs =
        LongStream.rangeClosed(-24, 24)
            .map(i -> Household.PLACE.solarNoonMs(FIRST) + 600_000 * i)
            .toArray();
    Series hours =
        new Series(timesMs, IntStream.rangeClosed(0, 48).mapToDouble(i -> i / 6.0).toArray());
    HeaterDay.Readings read =
        new HeaterDay.Readings(
            hours.map(hour -> 20 + 3 * hour), Series.EMPTY, hours.map(hour -> 500));

    assertThat(
            HeaterDay.of(FIRST, Household.PLACE, read, 160, 2.5).orElseThrow().collection().value())
        .isCloseTo(160 * 4180 * 24 / 1e6 / 2.5 * 17 / 14.4, within(1e-6));
  }

  @Test
  void oneOddNightIsNoRise() {
    assertThat(Household.firstAlarm(nights(10, 10, 10, 10, 10, 25, 10, 13, 13, 10))).isEmpty();
  }

  @Test
  void aRiseIsDatedPricedAndEndedByARepair() {
    LossTrend risen = LossTrend.of(nights(10, 10, 10, 10, 10, 16, 16, 16)).orElseThrow();
    Estimate estimate =
        new Estimate(
            new Estimate.Interval(9, 8, 10), new Estimate.Interval(10, 9, 11), List.of(), false);

    assertThat(risen.risenSince()).isEqualTo(FIRST.plusDays(5));
    assertThat(risen.excessKwhPerYear(estimate, 160)).isCloseTo(6 * 0.16 * 30 * 8.76, within(1e-9));
    LossTrend repaired = LossTrend.of(nights(10, 10, 10, 10, 10, 16, 16, 16, 10, 10)).orElseThrow();
    assertThat(repaired.risenSince()).isNull();
    assertThat(repaired.excessKwhPerYear(estimate, 160)).isZero();
    assertThat(LossTrend.of(nights(17, 17, 17)).orElseThrow().isWellAbove(estimate)).isTrue();
  }

  @Test
  void aSlowClimbNeverBecomesTheUsual() {
    assertThat(
            LossTrend.of(
                    nights(IntStream.range(0, 400).mapToDouble(day -> 10 + day / 80.0).toArray()))
                .orElseThrow()
                .risenSince())
        .isNotNull();
  }
}

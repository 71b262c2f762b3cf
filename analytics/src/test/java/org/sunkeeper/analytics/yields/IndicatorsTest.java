package org.sunkeeper.analytics.yields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.Availability;
import org.sunkeeper.analytics.faults.DayBalance;
import org.sunkeeper.analytics.faults.DayEnergy;
import org.sunkeeper.analytics.faults.Episodes;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.Run;
import org.sunkeeper.analytics.ledger.Amount;
import org.sunkeeper.analytics.readings.Series;

class IndicatorsTest {
  private static final LocalDate FIRST = LocalDate.of(2021, 1, 1);

  /** A 10 kW array under 5 kWh/m², whose heat costs a tenth. */
  private static ArrayDay day(int index, double kwh) {
    return new ArrayDay(
        FIRST.plusDays(index),
        10,
        new DayEnergy(kwh, 44.0, kwh / 50),
        new DayBalance(kwh, 5, 4.5, 44, 44),
        new Availability(9, 1, 2),
        List.of(),
        null);
  }

  @Test
  void theRatiosAreThoseOfTheSumsAndADayWithoutIrradianceAddsOnlyEnergy() {
    ArrayDay blind =
        new ArrayDay(
            FIRST.plusDays(2),
            10,
            new DayEnergy(20, null, null),
            null,
            Availability.UNKNOWN,
            List.of(),
            null);
    List<Indicators> months =
        Indicators.by(Period.MONTH, List.of(List.of(day(0, 45), day(1, 36), blind, day(31, 40))));
    assertThat(months).extracting(Indicators::daysWithData).containsExactly(3L, 1L);
    Totals january = months.get(0).totals();
    assertThat(months.get(0).specificYield()).isEqualTo(10.1);
    assertThat(january.performanceRatio()).isEqualTo(0.81);
    assertThat(january.correctedRatio()).isEqualTo(0.9);
    assertThat(january.availability().share()).isEqualTo(0.9);
    assertThat(january.waterfall().unexplained()).isEqualTo(7);
  }

  @Test
  void recurringShadeHasItsOwnBarAndIsNoFault() {
    long hourMs = 3_600_000;
    ArrayDay plain = day(0, 35);
    List<Run> runs =
        List.of(
            new Run(0, 2 * hourMs, FaultClass.FIXED_SHADE, 2 * hourMs, 8, 4),
            new Run(2 * hourMs, 4 * hourMs, FaultClass.stringsOut(1), 2 * hourMs, 8, 3));

    Waterfall losses =
        Totals.of(
                List.of(
                    new ArrayDay(
                        FIRST,
                        10,
                        plain.energy(),
                        plain.balance(),
                        plain.availability(),
                        runs,
                        null,
                        plain.notes(),
                        new ArrayDay.Booked(
                            5,
                            new Amount(Episodes.bookings(runs.get(1), runs).get(0).kwh(), 0),
                            plain.booked().outage(),
                            Amount.NONE,
                            0,
                            1))))
            .waterfall();

    assertThat(losses.steps())
        .extracting(Waterfall.Step::name, Waterfall.Step::kwh)
        .contains(tuple("shading", 5.0), tuple("faults", 3.0), tuple("unexplained", 1.0));
  }

  @Test
  void availabilityCountsOnlyKnownIntervalsOfUsefulLight() {
    long[] timesMs = LongStream.range(0, 9).map(hour -> hour * 3_600_000).toArray();
    Series light = new Series(timesMs, new double[] {90, 125, 200, 80, 250, 200, 150, 130, 110});
    Series energy = new Series(timesMs, new double[] {10, 20, 30, 0, 0, Double.NaN, 30, 20, 0});
    assertThat(Availability.of(light, energy.usable(), 0)).isEqualTo(new Availability(4, 2, 1));
  }

  /** The ratio falls from 0.9 by 0.045 a year, so the first year's median is that of day 182. */
  @Test
  void theDegradationRateIsAShareOfTheFirstYearsMedian() {
    List<ArrayDay> days =
        IntStream.range(0, 1825).mapToObj(i -> day(i, 45 * (0.9 - 0.045 * i / 365))).toList();

    assertThat(Degradation.of(days).orElseThrow().ratePerYear())
        .isCloseTo(-0.045 / (0.9 - 0.045 * 182 / 365), within(1e-9));
  }

  @Test
  void yearsWithoutOutputHaveNoDegradationRate() {
    assertThat(Degradation.of(IntStream.range(0, 800).mapToObj(i -> day(i, 0)).toList())).isEmpty();
  }

  @Property(seed = "5", tries = 10)
  void anInjectedAgeingIsFoundThroughSeasonsAndNoise(@ForAll @IntRange(max = 20) int permille) {
    Random random = new Random(permille);
    List<ArrayDay> days =
        IntStream.range(0, 1100)
            .mapToObj(
                i ->
                    day(
                        i,
                        42
                            * Math.pow(1 - permille / 1000.0, i / 365.25)
                            * (1
                                + 0.05 * Math.sin(2 * Math.PI * i / 365.25)
                                + 0.01 * random.nextGaussian())))
            .toList();
    Degradation found = Degradation.of(days).orElseThrow();
    assertThat(found.ratePerYear())
        .isCloseTo(-permille / 1000.0, within(0.002))
        .isBetween(found.low(), found.high());
    assertThat(found.high() - found.low()).isBetween(0.0005, 0.005);
    assertThat(Degradation.of(days.subList(0, 729))).isEmpty();
  }
}

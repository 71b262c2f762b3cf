package org.sunkeeper.analytics.heater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.readings.Series;

class NightTest {
  private static final LocalDate DATE = LocalDate.of(2024, 3, 20);
  private static final long EVENING_MS =
      DATE.atTime(18, 0).atZone(Household.PLACE.zone()).toInstant().toEpochMilli();

  /** The closed form for 10 W/(m³·K) in air of 10 °C, by the hour from 18:00. */
  private static double cooled(double startC, double hours) {
    return 10 + (startC - 10) * Math.exp(-10 / 4.18e6 * 3600 * hours);
  }

  private static Series logged(int stepMinutes, double resolutionC, DoubleUnaryOperator byHour) {
    long[] timesMs =
        LongStream.range(0, 13 * 60 / stepMinutes)
            .map(i -> EVENING_MS + i * stepMinutes * 60_000)
            .toArray();
    return new Series(
        timesMs,
        Arrays.stream(timesMs)
            .mapToDouble(
                time ->
                    resolutionC
                        * Math.rint(
                            byHour.applyAsDouble((time - EVENING_MS) / 3.6e6) / resolutionC))
            .toArray());
  }

  private static Measured night(Series tankC) {
    return Night.of(DATE, Household.PLACE, tankC, logged(30, 0.1, hour -> 10))
        .orElseThrow()
        .coefficient();
  }

  private static Measured night(DoubleUnaryOperator byHour) {
    return night(logged(1, 0.1, byHour));
  }

  @Test
  void aQuietNightGivesItsCoefficientAtAnyStep() {
    assertThat(night(logged(1, 1e-6, hour -> cooled(55, hour))).value())
        .isCloseTo(10, withinPercentage(0.01));
    for (int stepMinutes : new int[] {1, 5, 15, 30, 60}) {
      assertThat(night(logged(stepMinutes, 0.1, hour -> cooled(55, hour))).value())
          .as("%d min", stepMinutes)
          .isCloseTo(10, withinPercentage(2));
    }
  }

  @Property(seed = "1", tries = 200)
  void aDrawOrAHeaterOfAnySizeNeverGivesAWrongValue(
      @ForAll @DoubleRange(min = 1, max = 12) double fromHour,
      @ForAll @DoubleRange(min = 0.02, max = 1.5) double hours,
      @ForAll @DoubleRange(min = -15, max = 15) double changeC,
      @ForAll @IntRange(min = 1, max = 15) int stepMinutes) {
    Measured night =
        night(
            logged(
                stepMinutes,
                0.1,
                hour ->
                    cooled(55, hour)
                        + (cooled(10 + changeC, Math.max(0, hour - fromHour)) - 10)
                            * Math.max(0, Math.min(1, (hour - fromHour) / hours))));

    assertThat(night.usable() ? night.value() : 10).isCloseTo(10, withinPercentage(5));
  }

  @Test
  void theQuietPartsAroundADrawAndFalseReadingsAreUsed() {
    Measured night =
        night(
            hour ->
                hour > 3 && hour < 3.3
                    ? 85
                    : hour > 9 && hour < 9.02 ? 0 : cooled(hour < 6 ? 55 : 48, hour));

    assertThat(night.value()).isCloseTo(10, withinPercentage(2));
    assertThat(night.hours()).isBetween(8.0, 11.0);
  }

  @Test
  void aNightThatCannotBeUsedSaysWhy() {
    assertThat(night(hour -> cooled(18, hour)).skip()).isEqualTo(Skip.SMALL_DIFFERENCE);
    assertThat(night(hour -> cooled(70, hour) - 2 * Math.floor(hour)).skip()).isEqualTo(Skip.DRAWS);
    assertThat(night(hour -> 45 + hour).skip()).isEqualTo(Skip.BACKUP_HEAT);
    assertThat(night(hour -> 55).skip()).isEqualTo(Skip.NO_COOLING);
    assertThat(night(hour -> cooled(55, hour) - Math.max(0, hour - 6.5)).skip())
        .isEqualTo(Skip.UNEVEN);
    assertThat(night(logged(1, 1, hour -> cooled(55, hour))).skip()).isEqualTo(Skip.IMPRECISE);
    assertThat(night(logged(240, 0.1, hour -> cooled(55, hour))).skip())
        .isEqualTo(Skip.TOO_FEW_READINGS);
    assertThat(
            Night.of(DATE, Household.PLACE, logged(1, 0.1, hour -> cooled(55, hour)), Series.EMPTY)
                .orElseThrow()
                .coefficient()
                .skip())
        .isEqualTo(Skip.NO_AIR_TEMPERATURE);
  }

  @Property(seed = "2", tries = 100)
  void anyReadingsGiveAPossibleCoefficientOrAReason(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int stepMinutes) {
    Random random = new Random(seed);
    double spreadC = Math.exp(random.nextDouble(-5, 4));
    Measured night = night(logged(stepMinutes, 0.1, hour -> 50 + spreadC * random.nextGaussian()));

    assertThat(night.usable()).isFalse();
  }

  @Test
  void theMeasuredLogsQuietPartsAreSmooth() {
    List<Night> kept =
        ControllerLog.nights().stream().filter(night -> night.coefficient().usable()).toList();

    assertThat(kept)
        .hasSizeBetween(10, 28)
        .allSatisfy(
            night ->
                assertThat(
                        Arrays.stream(
                                MathArrays.ebeSubtract(night.fittedC(), night.samples().tankC()))
                            .filter(Double::isFinite)
                            .map(Math::abs)
                            .max()
                            .orElseThrow())
                    .isLessThan(0.2));
  }
}

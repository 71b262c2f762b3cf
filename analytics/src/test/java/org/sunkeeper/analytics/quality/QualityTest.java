package org.sunkeeper.analytics.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.EnergyIntervals;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Stamping;

class QualityTest {
  private static final Location EQUATOR = new Location(0, 0, ZoneOffset.UTC);
  private static final long MIDNIGHT_MS = Instant.parse("2024-03-20T00:00:00Z").toEpochMilli();

  private static Series series(double fromHour, int stepMinutes, double... values) {
    return new Series(
        IntStream.range(0, values.length)
            .mapToLong(i -> MIDNIGHT_MS + Math.round(fromHour * 3.6e6) + 60_000L * stepMinutes * i)
            .toArray(),
        values);
  }

  private static Quality quality(Quantity quantity, Series read) {
    return Quality.of(read, quantity, quantity.units().get(0), EQUATOR);
  }

  private static List<Flag> flags(Quantity quantity, Series read) {
    Quality quality = quality(quantity, read);
    return IntStream.range(0, read.size()).mapToObj(quality::flag).toList();
  }

  private static Series day(DoubleUnaryOperator byHour) {
    return series(
        0, 15, IntStream.range(0, 96).mapToDouble(i -> byHour.applyAsDouble(i / 4.0)).toArray());
  }

  private static double sunW(double hour) {
    return Math.max(0, 4000 * Math.cos((hour - 12) * Math.PI / 12));
  }

  private static double counted(double... wh) {
    return EnergyIntervals.ofCounter(
            quality(Quantity.ENERGY_COUNTER, series(10, 60, wh)).usable(), 5000)
        .kwhBetween(0, Long.MAX_VALUE);
  }

  @Test
  void aCountersDipIsFlaggedAndCostsNoEnergy() {
    assertThat(flags(Quantity.ENERGY_COUNTER, series(10, 15, 13_057_200, 0, 13_057_400)))
        .containsExactly(null, Flag.COUNTER_DIP, null);
    assertThat(counted(13_057_200, 0, 13_057_400)).isCloseTo(0.2, within(1e-9));
    assertThat(counted(0, 13_057_200, 99_000_000, 13_057_400)).isCloseTo(0.2, within(1e-9));
  }

  @Test
  void aCounterThatBeginsAnewGoesOnCounting() {
    assertThat(flags(Quantity.ENERGY_COUNTER, series(10, 60, 900, 1000, 0, 0, 300, 1200)))
        .containsExactly(null, null, Flag.COUNTER_RESET, null, null, null);
    assertThat(counted(900, 1000, 0, 0, 300, 1200)).isCloseTo(1.3, within(1e-9));
    assertThat(counted(13_057_000, 13_058_000, 5_000_000, 5_001_000)).isCloseTo(2, within(1e-9));
  }

  @Test
  void aWakingInvertersValuesAreFlaggedButARealOneOfThatSizeIsNot() {
    assertThat(flags(Quantity.AC_POWER, series(6, 5, 4294967295.0, 65535, 40, -9999, 60)))
        .containsExactly(Flag.OUT_OF_RANGE, Flag.PLACEHOLDER, null, Flag.PLACEHOLDER, null);
    assertThat(flags(Quantity.AC_POWER, series(9, 5, 64_000, 65535, 67_000))).containsOnlyNulls();
    assertThat(flags(Quantity.MODULE_TEMPERATURE, series(6, 5, -32768)))
        .containsExactly(Flag.OUT_OF_RANGE);
    assertThat(flags(Quantity.DC_VOLTAGE, series(6, 5, 6553.5))).containsExactly(Flag.OUT_OF_RANGE);
  }

  @Test
  void onlyAFlatTopIsClippedAndItStaysInUse() {
    Series clipped = day(hour -> Math.min(3000, sunW(hour)));

    assertThat(flags(Quantity.AC_POWER, clipped))
        .isEqualTo(
            Arrays.stream(clipped.values())
                .mapToObj(watts -> watts == 3000 ? Flag.CLIPPED : null)
                .toList());
    assertThat(quality(Quantity.AC_POWER, clipped).usable().values()).isEqualTo(clipped.values());
    assertThat(flags(Quantity.AC_POWER, day(QualityTest::sunW))).containsOnlyNulls();
    assertThat(flags(Quantity.AC_POWER, day(hour -> 100 * Math.rint(sunW(hour) / 100))))
        .containsOnlyNulls();
  }

  @Test
  void aConstantThatMayBeTrueIsNotStuck() {
    assertThat(flags(Quantity.AC_POWER, day(hour -> 0))).containsOnlyNulls();
    assertThat(flags(Quantity.POA_IRRADIANCE, day(hour -> Math.max(-4, sunW(hour) / 4 - 4))))
        .containsOnlyNulls();
    assertThat(flags(Quantity.VOLUME_FLOW, day(hour -> hour == 12 ? 0.01 : 0.001)))
        .containsOnlyNulls();
    assertThat(flags(Quantity.AC_POWER, day(hour -> sunW(Math.min(hour, 14)))))
        .filteredOn(flag -> flag == Flag.STUCK)
        .hasSize(40);
  }

  @Test
  void aCollectorsJumpIsFlaggedAndASteadyHeatIsNot() {
    for (int stepMinutes : new int[] {1, 15, 60}) {
      assertThat(
              flags(
                  Quantity.COLLECTOR_TEMPERATURE, series(12, stepMinutes, 138, 139, 237, 245, 139)))
          .containsExactly(null, null, Flag.SPIKE, Flag.SPIKE, null);
    }
    assertThat(flags(Quantity.COLLECTOR_TEMPERATURE, day(hour -> 150))).containsOnlyNulls();
  }

  @Test
  void anIntervalsEnergyBelongsToTheDayThatItsStampSays() {
    Series amounts = series(23, 60, 100, 200, 400);
    long nextMidnightMs = MIDNIGHT_MS + 86_400_000;

    assertThat(EnergyIntervals.ofAmounts(amounts, Stamping.START).kwhBetween(0, nextMidnightMs))
        .isEqualTo(0.1);
    assertThat(EnergyIntervals.ofAmounts(amounts, Stamping.END).kwhBetween(0, nextMidnightMs))
        .isEqualTo(0.3);
  }

  @Property(seed = "1", tries = 200)
  void anyReadingsKeepTheirTimesInOrderAndGiveNoNegativeEnergy(
      @ForAll long seed, @ForAll Quantity quantity, @ForAll Stamping stamping) {
    Random random = new Random(seed);
    long[] timesMs =
        random.longs(random.nextInt(40), 1, random.nextBoolean() ? 3 : 5_000_000).toArray();
    Arrays.parallelPrefix(timesMs, Long::sum);
    Series usable =
        quality(
                quantity,
                new Series(
                    timesMs,
                    random.ints(timesMs.length, -1, 4).mapToDouble(one -> 60.0 * one).toArray()))
            .usable();

    assertThat(stamping.centred(usable).timesMs())
        .isSorted()
        .doesNotHaveDuplicates()
        .hasSameSizeAs(timesMs);
    assertThat(Arrays.stream(EnergyIntervals.ofCounter(usable, 5000).wh())).allMatch(wh -> wh >= 0);
  }

  /** The files do not say where they were measured. These longitudes put their peaks at noon. */
  @Test
  void theLabelsOfPvanalyticsAuthorsAreMatched() {
    double stuck =
        MeasuredFlags.of(
                "pv/ac_power_inv_2173_stale_data.csv",
                1,
                Quantity.AC_POWER,
                new Location(40, 0, ZoneOffset.UTC))
            .f1(Flag.STUCK);
    double clipped =
        MeasuredFlags.of(
                "pv/ac_power_inv_7539.csv",
                1,
                Quantity.AC_POWER,
                new Location(40, -15, ZoneOffset.UTC))
            .f1(Flag.CLIPPED);

    assertThat(stuck).isGreaterThanOrEqualTo(0.95);
    assertThat(clipped).isGreaterThanOrEqualTo(0.85);
  }

  @Test
  void aHealthyPlantHasNextToNoFlags() {
    List<Quantity> columns =
        List.of(
            Quantity.DC_POWER,
            Quantity.POA_IRRADIANCE,
            Quantity.MODULE_TEMPERATURE,
            Quantity.AIR_TEMPERATURE);
    for (int at = 0; at < columns.size(); at++) {
      double share =
          MeasuredFlags.of(
                  "pv/rtc_15min.csv",
                  at + 1,
                  columns.get(at),
                  new Location(36.03, -114.92, ZoneOffset.ofHours(-8)))
              .shareFlagged();

      assertThat(share).as(columns.get(at).name()).isLessThan(0.01);
    }
  }
}

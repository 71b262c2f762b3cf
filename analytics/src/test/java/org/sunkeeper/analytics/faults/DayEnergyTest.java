package org.sunkeeper.analytics.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sunkeeper.analytics.faults.Simulated.at;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Series;

class DayEnergyTest {
  private static final FaultModel MODEL = FaultModel.ofNameplate(Simulated.PLANT);

  private static DayEnergy ofKilowattAt(DoubleStream hours, double irradianceWm2) {
    long[] timesMs = hours.mapToLong(hour -> at(0, hour)).toArray();
    Series ones = new Series(timesMs, new double[timesMs.length]);
    PvSamples samples =
        PvSamples.align(
            ones.map(v -> 1000),
            ones.map(v -> irradianceWm2),
            Series.EMPTY,
            Series.EMPTY,
            Series.EMPTY);
    return Simulated.analyse(MODEL, samples).get(0).energy();
  }

  private static DoubleStream quarters(int fromHour, int toHour) {
    return IntStream.rangeClosed(4 * fromHour, 4 * toHour).mapToDouble(quarter -> quarter / 4.0);
  }

  @Test
  void nothingIsInventedAcrossAGap() {
    assertThat(ofKilowattAt(DoubleStream.of(10, 10.75, 11, 11.25), Double.NaN).energyKwh())
        .isEqualTo(0.5);
  }

  @Test
  void energyNeedsOnlyPowerAndTheRestStaysUnknown() {
    assertThat(ofKilowattAt(quarters(6, 15), Double.NaN)).isEqualTo(new DayEnergy(9, null, null));
  }

  @Test
  void thePerformanceRatioIsEnergyOverRatedEnergy() {
    assertThat(ofKilowattAt(quarters(10, 15), 400).performanceRatio())
        .isCloseTo(1000 / (3000 * 0.4), within(1e-9));
  }

  @Test
  void anOffsetAtNightIsNotTakenOffTheInsolation() {
    PvSamples day = Simulated.healthy(1);
    PvSamples offset =
        new PvSamples(
            day.timesMs(),
            day.powerW(),
            Arrays.stream(day.irradianceWm2()).map(light -> light == 0 ? -4 : light).toArray(),
            day.moduleC(),
            day.airC(),
            day.voltageV());

    assertThat(offset.irradianceWm2()).contains(-4);
    assertThat(Simulated.analyse(MODEL, offset).get(0).energy())
        .isEqualTo(Simulated.analyse(MODEL, day).get(0).energy());
  }

  @Test
  void aPlaceholderIsNoEnergy() {
    PvSamples day = Simulated.healthy(1);
    double[] spoiled = day.powerW().clone();
    spoiled[20] = 65_535;

    assertThat(Simulated.analyse(MODEL, day.withPower(spoiled)).get(0).energy().energyKwh())
        .isEqualTo(Simulated.analyse(MODEL, day).get(0).energy().energyKwh());
  }

  @Test
  void aDayWithoutMidnightHasTwentyThreeHours() {
    Location santiago = new Location(-33.4, -70.7, ZoneId.of("America/Santiago"));
    PvPlant plant = new PvPlant(Simulated.PLANT.array(), santiago, false);
    Instant start = santiago.startOf(LocalDate.of(2018, 8, 11));
    PvSamples hours =
        new PvSimulator(plant, 0, 1)
            .simulate(start, start.plus(Duration.ofHours(71)), Duration.ofHours(1));

    assertThat(Simulated.analyse(FaultModel.ofNameplate(plant), hours))
        .extracting(day -> day.trace().timesMs().length)
        .containsExactly(24, 23, 24);
  }
}

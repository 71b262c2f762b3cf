package org.sunkeeper.analytics.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sunkeeper.analytics.faults.Simulated.PLANT;
import static org.sunkeeper.analytics.faults.Simulated.analyse;
import static org.sunkeeper.analytics.faults.Simulated.at;
import static org.sunkeeper.analytics.faults.Simulated.episodes;
import static org.sunkeeper.analytics.faults.Simulated.healthy;
import static org.sunkeeper.analytics.faults.Simulated.scaled;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunkeeper.analytics.readings.Series;

/** On simulated arrays with injected faults, judged by their nameplate. */
class FaultAnalysisTest {
  private static final FaultModel MODEL = FaultModel.ofNameplate(PLANT);
  private static final PvSamples WEEK = healthy(7);

  @Property(seed = "3", tries = 25)
  void findsAnyCountFromItsFirstSampleToItsLast(
      @ForAll @IntRange(min = 1, max = 9) int modules,
      @ForAll @IntRange(min = 1, max = 3) int day,
      @ForAll @IntRange(max = 3) int nights) {
    PvSamples faulty = scaled(WEEK, at(day, 12), at(day + nights, 15), 1 - modules / 10.0);

    assertThat(episodes(MODEL, faulty))
        .extracting(Run::faultClass, Run::startMs, Run::endMs)
        .containsExactly(tuple(FaultClass.modulesOut(modules), at(day, 12), at(day + nights, 15)));
  }

  @Test
  void lostEnergyIsWhatTheFaultTookAway() {
    PvSamples faulty = scaled(WEEK, at(2, 12), at(5, 15), 0.7);
    double takenKwh =
        (Arrays.stream(WEEK.powerW()).sum() - Arrays.stream(faulty.powerW()).sum()) / 4000;

    assertThat(episodes(MODEL, faulty).get(0).lostKwh()).isCloseTo(takenKwh, withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 60, 300, 900, 1800})
  void anHoursLossIsAnEpisodeAndALoneSampleIsNone(int stepSeconds) {
    PvSamples samples = healthy(PLANT, 3, Duration.ofSeconds(stepSeconds));
    long startMs = at(1, 13) + stepSeconds * 1000L;

    assertThat(episodes(MODEL, scaled(samples, startMs, startMs + 3_600_000, 0.7)))
        .extracting(Run::faultClass, Run::startMs)
        .containsExactly(tuple(FaultClass.modulesOut(3), startMs));
    assertThat(episodes(MODEL, scaled(samples, startMs, startMs + 1, 0))).isEmpty();
    assertThat(episodes(MODEL, scaled(samples, startMs, startMs + 1, 0.3))).isEmpty();
  }

  @Test
  void tenMinutesOfAFastLoggerAreNoEpisode() {
    PvSamples samples = healthy(PLANT, 2, Duration.ofSeconds(10));

    assertThat(episodes(MODEL, scaled(samples, at(1, 13), at(1, 13) + 600_000, 0.5))).isEmpty();
  }

  @Test
  void aMonthOfDustAndItsWashAreNoFault() {
    PvSamples dusty =
        scaled(healthy(40), t -> t < at(30, 0) ? 1 - 0.006 * ((t - at(0, 0)) / 86_400_000) : 1);

    assertThat(episodes(MODEL, dusty)).isEmpty();
    assertThat(episodes(MODEL, scaled(dusty, at(20, 12), at(24, 12), 0.8)))
        .extracting(Run::faultClass)
        .containsExactly(FaultClass.modulesOut(2));
  }

  @Test
  void aLossThatFitsWholeStringsIsCalledStringsOut() {
    PvPlant plant = Simulated.plant(8, 4, OptionalDouble.empty());
    PvSamples faulty = scaled(healthy(plant, 5, Duration.ofMinutes(15)), at(2, 0), at(3, 0), 0.75);

    assertThat(episodes(FaultModel.ofNameplate(plant), faulty))
        .extracting(Run::faultClass)
        .containsExactly(FaultClass.stringsOut(1));
  }

  @Test
  void noPowerInDaylightIsAnOpenCircuitWithVoltageAndAnOutageWithout() {
    PvSamples dead = scaled(WEEK, at(2, 11), at(2, 15), 0);

    assertThat(episodes(MODEL, dead))
        .extracting(Run::faultClass)
        .containsExactly(FaultClass.OPEN_CIRCUIT);
    assertThat(episodes(MODEL, Injection.withoutTemperature(dead)))
        .extracting(Run::faultClass)
        .containsExactly(FaultClass.OUTAGE);
  }

  @Test
  void sleepIsOnlyInTheDark() {
    FaultClass[] classes = Simulated.classes(MODEL, scaled(WEEK, t -> 0));

    assertThat(classes[0]).isEqualTo(FaultClass.SLEEP);
    assertThat(IntStream.range(0, classes.length).filter(i -> classes[i].equals(FaultClass.SLEEP)))
        .allMatch(i -> WEEK.irradianceWm2()[i] < 20);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void clippingIsNoFaultWhetherOrNotTheLimitIsRegistered(boolean registered) {
    PvPlant limited = Simulated.plant(10, 1, OptionalDouble.of(1900));
    PvSamples clipped = healthy(limited, 7, Duration.ofMinutes(15));
    FaultModel model = registered ? FaultModel.ofNameplate(limited) : MODEL;

    assertThat(Arrays.stream(clipped.powerW()).filter(w -> w == 1900).count()).isGreaterThan(50);
    assertThat(episodes(model, clipped)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.001, POWER_TOO_SMALL", "0.000001, POWER_TOO_SMALL", "1000, POWER_TOO_LARGE"})
  void aWrongUnitIsADoubtAndNoLoss(double factor, Doubt doubt) {
    PvSamples wrong = scaled(WEEK, t -> t > at(3, 14) ? 0.7 * factor : factor);

    assertThat(analyse(MODEL, wrong)).extracting(AnalysedDay::doubt).containsOnly(doubt);
    assertThat(episodes(MODEL, wrong)).isEmpty();
  }

  @Test
  void aDeadIrradianceSensorIsADoubtAndNotHealth() {
    PvSamples blind =
        new PvSamples(
            WEEK.timesMs(),
            WEEK.powerW(),
            new double[WEEK.size()],
            WEEK.moduleC(),
            WEEK.airC(),
            WEEK.voltageV());

    assertThat(analyse(MODEL, blind))
        .extracting(AnalysedDay::doubt)
        .containsOnly(Doubt.IRRADIANCE_TOO_SMALL);
    assertThat(Simulated.classes(MODEL, blind))
        .containsOnly(FaultClass.SLEEP, FaultClass.NOT_JUDGED);
  }

  @Test
  void aMarkSettlesTheClassOfItsSpan() {
    PvSamples faulty = scaled(WEEK, at(2, 11), at(2, 15), 0.7);

    assertThat(episodes(MODEL, faulty, new MarkedSpan(at(2, 0), at(3, 0), FaultClass.NORMAL)))
        .isEmpty();
    assertThat(
            episodes(MODEL, faulty, new MarkedSpan(at(2, 11), at(2, 15), FaultClass.modulesOut(4))))
        .extracting(Run::faultClass)
        .containsExactly(FaultClass.modulesOut(4));
  }

  @Property(seed = "4", tries = 40)
  void anyReadingsGiveOneClassEachAndFiniteFigures(@ForAll long seed) {
    Random random = new Random(seed);
    double[] odd = {0, -4, 65535, 1e9, Double.NaN, 1e-9, 500, 1500, 2800};
    Function<Integer, Series> series =
        size -> {
          long[] times =
              random
                  .longs(size, at(0, 0), at(1 + random.nextInt(60), 0))
                  .sorted()
                  .distinct()
                  .toArray();
          return new Series(
              times, random.ints(times.length, 0, odd.length).mapToDouble(i -> odd[i]).toArray());
        };
    Series power = series.apply(random.nextInt(600));
    Series light = new Series(power.timesMs(), random.doubles(power.size(), -10, 1400).toArray());
    PvSamples samples = PvSamples.align(power, light, Series.EMPTY, Series.EMPTY, series.apply(50));

    List<AnalysedDay> days = analyse(MODEL, samples);

    assertThat(days.stream().mapToInt(day -> day.trace().classCodes().length).sum())
        .isEqualTo(power.size());
    for (AnalysedDay day : days) {
      assertThat(day.energy().energyKwh()).isFinite().isNotNegative();
      assertThat(day.runs())
          .allMatch(run -> Double.isFinite(run.lostKwh()) && run.endMs() > run.startMs());
      for (float confidence : day.trace().confidence()) {
        assertThat(confidence).isBetween(0f, 1f);
      }
    }
  }
}

package org.sunkeeper.analytics.trough;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.readings.Series;

class DayAnalysisTest {
  private static final LocalDate DATE = LocalDate.of(2024, 5, 5);
  private static final Calibration USUAL = Calibration.usual(Loop.ACUREX);
  private static final LoopReadings READ = Logged.controlled(DATE, USUAL, false, 1).readings();

  private static DayAnalysis with(Series inletC, Series outletC, Series flow, boolean byMass) {
    return SimulatedField.analysed(
        DATE,
        new LoopReadings(
            inletC, outletC, flow, byMass, READ.dniWM2(), READ.airC(), Series.EMPTY, Series.EMPTY));
  }

  private static LoopDay withFlowTimes(double factor) {
    return with(READ.inletC(), READ.outletC(), READ.flow().map(flow -> flow * factor), false).day();
  }

  @Test
  void withoutFlowThereIsNoProfile() {
    DayAnalysis analysis =
        with(READ.inletC(), READ.outletC(), READ.flow().map(flow -> -4e-6), false);

    assertThat(analysis.day().flowed()).isFalse();
    assertThat(analysis.profiles()).hasSize(READ.outletC().size()).noneMatch(Profile::flows);
  }

  @Test
  void flowByMassGivesWhatFlowByVolumeGives() {
    Series kgS = READ.flow().times(READ.inletC().map(celsius -> 903 - 0.672 * celsius));

    assertThat(with(READ.inletC(), READ.outletC(), kgS, true).profiles().get(400).segmentsC())
        .containsExactly(
            SimulatedField.analysed(DATE, READ).profiles().get(400).segmentsC(), within(1e-6));
  }

  @Test
  void wrongUnitsAndSwappedThermometersAreDoubtsAndNoFindings() {
    assertThat(withFlowTimes(1).doubt()).isNull();
    assertThat(DoubleStream.of(3.6, 10, 1000).mapToObj(DayAnalysisTest::withFlowTimes))
        .allSatisfy(
            day -> {
              assertThat(day.doubt()).isEqualTo(LoopDoubt.TOO_MUCH_FLOW);
              assertThat(day.fit()).isNull();
              assertThat(day.hotSpells()).isEmpty();
            });
    assertThat(withFlowTimes(0.1).doubt()).isEqualTo(LoopDoubt.LITTLE_GAIN);
    assertThat(with(READ.outletC(), READ.inletC(), READ.flow(), false).day().doubt())
        .isEqualTo(LoopDoubt.THERMOMETERS_SWAPPED);
  }

  @Test
  void oneFalseReadingIsNoHotSpell() {
    double[] outletC = READ.outletC().values().clone();
    outletC[400] = 600;

    assertThat(
            with(READ.inletC(), new Series(READ.outletC().timesMs(), outletC), READ.flow(), false)
                .day()
                .hotSpells())
        .isEmpty();
  }

  @Test
  void aHotFrontIsSeenWhileTheOutletIsStillFarBelowTheLimit() {
    long startMs = Instant.parse("2024-05-05T11:30:00Z").toEpochMilli();
    List<FieldSimulator.Moment> moments =
        IntStream.range(0, 100)
            .mapToObj(
                i ->
                    new FieldSimulator.Moment(
                        startMs + 39_000L * i, 900, 25, i >= 60 && i < 64 ? 290 : 170, 0.7))
            .toList();
    FieldSimulator field =
        new FieldSimulator(
            Loop.ACUREX, Logged.ALMERIA, List.of(USUAL), LoopModel::fine, moments.get(0));
    double[][] trueC = new double[moments.size()][];
    for (int i = 1; i < trueC.length; i++) {
      field.advanceTo(moments.get(i));
      trueC[i] = field.segmentsC(0);
    }

    List<HotSpell> spells =
        SimulatedField.analysed(
                DATE,
                Logged.of(moments.subList(30, 64), Arrays.copyOfRange(trueC, 30, 64), 1).readings())
            .day()
            .hotSpells();

    assertThat(spells)
        .singleElement()
        .satisfies(
            spell -> {
              assertThat(spell.outletC()).isLessThan(270);
              assertThat(spell.segment()).isLessThan(12);
              assertThat(spell.peakC()).isCloseTo(StatUtils.max(trueC[63]), within(2.0));
            });
  }

  @Property(seed = "1", tries = 60)
  void anyReadingsGiveFiniteProfilesThatAreStoredWhole(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int count) {
    Random random = new Random(seed);
    long[] timesMs = random.longs(count, 1, random.nextBoolean() ? 60_000 : 900_000).toArray();
    timesMs[0] += Instant.parse("2024-05-05T06:00:00Z").toEpochMilli();
    Arrays.parallelPrefix(timesMs, Long::sum);
    BiFunction<Double, Double, Series> any =
        (least, most) -> new Series(timesMs, random.doubles(count, least, most).toArray());
    DayAnalysis analysis =
        with(
            any.apply(-50.0, 650.0),
            any.apply(-50.0, 650.0),
            any.apply(-0.0003, random.nextBoolean() ? 0.002 : 10),
            false);

    assertThat(analysis.profiles())
        .hasSize(count)
        .allSatisfy(
            one ->
                assertThat(one.segmentsC())
                    .matches(
                        all -> Arrays.stream(all).allMatch(celsius -> Math.abs(celsius) < 1e5)));
    List<Profile> stored = ProfileBytes.read(ProfileBytes.of(analysis.profiles()));
    assertThat(stored).hasSize(count);
    for (int i = 0; i < count; i++) {
      assertThat(numbers(stored.get(i)))
          .containsExactly(numbers(analysis.profiles().get(i)), within(0.00501));
    }
    assertThat(LoopDay.fromBytes(DATE, analysis.day().toBytes()).toBytes())
        .isEqualTo(analysis.day().toBytes());
  }

  private static double[] numbers(Profile one) {
    double predictedC = Double.isNaN(one.predictedOutletC()) ? -999 : one.predictedOutletC();
    return MathArrays.concatenate(
        new double[] {(double) one.timeMs(), one.flowLS(), one.inletC(), one.outletC(), predictedC},
        one.segmentsC(),
        one.errorsC());
  }
}

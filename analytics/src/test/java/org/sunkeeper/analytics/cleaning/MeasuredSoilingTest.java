package org.sunkeeper.analytics.cleaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunkeeper.analytics.faults.AnalysedDay;
import org.sunkeeper.analytics.faults.FaultAnalysis;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.FaultModel;
import org.sunkeeper.analytics.faults.FaultTraining;
import org.sunkeeper.analytics.faults.History;
import org.sunkeeper.analytics.faults.Injection;
import org.sunkeeper.analytics.faults.MeasuredArray;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;

/** On measured weather and power. The dirt and the faults are injected. */
class MeasuredSoilingTest {
  private static MeasuredArray rtc;
  private static FaultModel model;

  @BeforeAll
  static void train() {
    rtc = MeasuredArray.rtc();
    model = trained(rtc);
  }

  private static FaultModel trained(MeasuredArray array) {
    return FaultTraining.train(
            new History(
                array.plant(), array.samples().between(0, MeasuredArray.RTC_SPLIT_MS), List.of()),
            1)
        .model();
  }

  private static InjectedDirt sawtooth(long seed) {
    Location location = rtc.plant().location();
    long endMs = rtc.samples().timesMs()[rtc.samples().size() - 1];
    return InjectedDirt.drawn(
        location, location.dateOf(MeasuredArray.RTC_SPLIT_MS), location.dateOf(endMs), seed);
  }

  @Test
  void withoutAThermometerDirtIsRarelyCalledAFault() {
    MeasuredArray bare = rtc.withoutTemperature();
    FaultModel bareModel = trained(bare);
    int[] scored =
        Injection.of(bare.plant().array(), bare.samples(), timeMs -> FaultClass.NORMAL)
            .scored(bare.plant().array(), MeasuredArray.RTC_SPLIT_MS);

    double shareCalledFaults =
        LongStream.rangeClosed(1, 20)
            .mapToObj(seed -> Simulated.classes(bareModel, sawtooth(seed).on(bare.samples())))
            .flatMapToInt(
                classes -> Arrays.stream(scored).map(i -> classes[i].state().isFault() ? 1 : 0))
            .average()
            .orElseThrow();

    assertThat(shareCalledFaults).isLessThan(0.005);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void dirtAndFaultsAreToldApart(boolean withFaults) {
    Location location = rtc.plant().location();
    PvArray array = rtc.plant().array();
    long endMs = rtc.samples().timesMs()[rtc.samples().size() - 1];
    InjectedDirt dirt = sawtooth(3);
    Injection injection =
        Injection.of(
            array,
            dirt.on(rtc.samples()),
            withFaults
                ? Injection.randomModules(MeasuredArray.RTC_SPLIT_MS, endMs, 3)
                : timeMs -> FaultClass.NORMAL);

    List<AnalysedDay> days = FaultAnalysis.of(model, injection.faulty(), List.of(), null);
    SoilingFindings found =
        SoilingFindings.of(
            Evidence.of(
                location, days.stream().map(AnalysedDay::performance).toList(), Rain.UNKNOWN));

    int[] codes =
        days.stream().flatMapToInt(day -> Arrays.stream(day.trace().classCodes())).toArray();
    assertThat(
            injection.accuracy(
                injection.scored(array, MeasuredArray.RTC_SPLIT_MS),
                i -> FaultClass.ofCode(codes[i])))
        .isGreaterThanOrEqualTo(withFaults ? 0.99 : 0.995);
    assertThat(
            dirt.f1(found.cleanings().stream().map(one -> location.dateOf(one.timeMs())).toList()))
        .isGreaterThanOrEqualTo(0.95);
    assertThat(
            dirt.meanError(
                found.days().stream()
                    .collect(Collectors.toMap(SoilingDay::date, SoilingDay::ratio))))
        .isLessThanOrEqualTo(0.01);
  }
}

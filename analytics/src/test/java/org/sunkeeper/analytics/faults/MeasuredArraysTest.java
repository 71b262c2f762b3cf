package org.sunkeeper.analytics.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.plant.PvArray;

/** On measured weather and power. Any faults are injected, but for the one at SERF West. */
class MeasuredArraysTest {
  private static FaultModel trainBefore(MeasuredArray array, long splitMs) {
    return FaultTraining.train(
            new History(array.plant(), array.samples().between(0, splitMs), List.of()), 1)
        .model();
  }

  private static double accuracy(FaultModel model, MeasuredArray array, long splitMs) {
    PvSamples all = array.samples();
    PvArray nameplate = array.plant().array();
    Injection injection =
        Injection.of(
            nameplate, all, Injection.randomModules(splitMs, all.timesMs()[all.size() - 1], 11));
    FaultClass[] answers = Simulated.classes(model, injection.faulty());
    return injection.accuracy(injection.scored(nameplate, splitMs), i -> answers[i]);
  }

  @ParameterizedTest
  @CsvSource({"true, 0.995", "false, 0.986"})
  void nevadaIsClassedRightAndRaisesNoFalseEpisode(boolean thermometer, double target) {
    MeasuredArray array =
        thermometer ? MeasuredArray.rtc() : MeasuredArray.rtc().withoutTemperature();
    FaultModel model = trainBefore(array, MeasuredArray.RTC_SPLIT_MS);

    assertThat(accuracy(model, array, MeasuredArray.RTC_SPLIT_MS)).isGreaterThanOrEqualTo(target);
    assertThat(Simulated.episodes(model, array.samples())).isEmpty();
  }

  @Test
  void soIsACloudyPlantWithAFasterLogger() {
    MeasuredArray array = MeasuredArray.eugene();
    long splitMs = array.plant().location().startOf(LocalDate.of(2013, 7, 1)).toEpochMilli();
    FaultModel model = trainBefore(array, splitMs);

    assertThat(accuracy(model, array, splitMs)).isGreaterThanOrEqualTo(0.986);
    assertThat(Simulated.episodes(model, array.samples())).isEmpty();
  }

  @Test
  void serfWestLostTheSixthOfJanuaryUnderSnow() {
    MeasuredArray array = MeasuredArray.serfWest();
    List<Run> episodes = Simulated.episodes(FaultModel.ofNameplate(array.plant()), array.samples());
    Run last = episodes.get(episodes.size() - 1);

    assertThat(array.plant().location().dateOf(last.startMs())).isEqualTo(LocalDate.of(2022, 1, 6));
    // Its modules stay below 0 °C in 1,000 W/m², and 2 % of the power follows the light.
    assertThat(last.faultClass()).isEqualTo(FaultClass.SNOW);
    assertThat(last.lostKwh()).isBetween(20.0, 35.0);
  }
}

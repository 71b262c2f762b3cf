package org.sunkeeper.analytics.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sunkeeper.analytics.faults.Simulated.PLANT;
import static org.sunkeeper.analytics.faults.Simulated.at;
import static org.sunkeeper.analytics.faults.Simulated.episodes;
import static org.sunkeeper.analytics.faults.Simulated.healthy;
import static org.sunkeeper.analytics.faults.Simulated.scaled;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** On simulated arrays with injected faults. */
class FaultTrainingTest {
  private static FaultTraining.Trained train(PvSamples samples, MarkedSpan... marks) {
    return FaultTraining.train(new History(PLANT, samples, List.of(marks)), 1);
  }

  @Test
  void aFaultOfMonthsIsNotLearnedAsNormal() {
    PvSamples history = scaled(healthy(150), at(20, 12), Long.MAX_VALUE, 0.9);

    assertThat(episodes(train(history).model(), history))
        .extracting(Run::faultClass, Run::startMs)
        .containsExactly(tuple(FaultClass.modulesOut(1), at(20, 12)));
  }

  @Test
  void dirtInTheHistoryDoesNotLowerTheExpectation() {
    PvSamples clean = healthy(120);
    FaultModel model =
        train(scaled(clean, t -> 1 - 0.004 * ((t - at(0, 0)) / 86_400_000 % 30))).model();
    List<AnalysedDay> days = Simulated.analyse(model, clean);

    assertThat(days.stream().mapToDouble(day -> day.energy().expectedKwh()).sum())
        .isCloseTo(
            days.stream().mapToDouble(day -> day.energy().energyKwh()).sum(),
            withinPercentage(2.5));
  }

  @Test
  void anArrayThatWasAlwaysFarBelowItsNameplateIsFaultyUnlessMarkedHealthy() {
    PvSamples weak = scaled(healthy(30), t -> 0.7);
    FaultTraining.Trained vouched =
        train(weak, new MarkedSpan(at(3, 0), at(5, 0), FaultClass.NORMAL));

    assertThat(episodes(train(weak).model(), weak))
        .extracting(Run::faultClass)
        .containsExactly(FaultClass.modulesOut(3));
    assertThat(episodes(vouched.model(), weak)).isEmpty();
    assertThat(vouched.usesMarks()).isTrue();
  }

  @Test
  void aShadeThatComesEveryMorningIsNoFault() {
    PvSamples shaded =
        scaled(healthy(40), t -> (t - at(0, 0)) % 86_400_000 < 11 * 3_600_000 ? 0.8 : 1);

    assertThat(episodes(FaultModel.ofNameplate(PLANT), shaded)).isEmpty();
    assertThat(episodes(train(shaded).model(), shaded)).isEmpty();
  }

  @Test
  void theHeldOutDaysComeLastAndLeaveNoTraceInTheWeights() {
    PvSamples samples = healthy(30);
    History history = new History(PLANT, samples, List.of());
    FaultTraining.Trained trained = FaultTraining.train(history, 1);
    FaultModel other = train(scaled(samples, at(24, 0), Long.MAX_VALUE, 1.02)).model();

    assertThat(history.firstHeldOutDate()).isEqualTo(Simulated.FIRST_DAY.plusDays(24));
    assertThat(other.toBytes()).isEqualTo(trained.model().toBytes());
    assertThat(trained.heldOut().score(trained.model()).classAccuracy()).isGreaterThan(0.98);
  }

  @Test
  void aStoredModelGivesTheSameAnswersAndADamagedOneIsRefused() {
    PvSamples samples = scaled(healthy(20), at(17, 12), at(18, 12), 0.6);
    FaultModel model = train(samples).model();
    byte[] bytes = model.toBytes();

    assertThat(Simulated.analyse(FaultModel.fromBytes(PLANT, bytes), samples))
        .usingRecursiveComparison()
        .isEqualTo(Simulated.analyse(model, samples));
    assertThatThrownBy(() -> FaultModel.fromBytes(PLANT, Arrays.copyOf(bytes, 200)))
        .hasMessageContaining("damaged");
  }
}

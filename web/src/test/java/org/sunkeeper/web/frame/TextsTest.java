package org.sunkeeper.web.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.alarms.AlarmAction;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.AlarmState;
import org.sunkeeper.analytics.cleaning.Verdict;
import org.sunkeeper.analytics.crews.OrderAction;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.analytics.crews.Plan;
import org.sunkeeper.analytics.faults.Doubt;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.State;
import org.sunkeeper.analytics.faults.Thermometer;
import org.sunkeeper.analytics.faults.Yardstick;
import org.sunkeeper.analytics.heater.Skip;
import org.sunkeeper.analytics.heater.learners.Method;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.quality.Flag;
import org.sunkeeper.analytics.trough.Estimator;
import org.sunkeeper.analytics.trough.Finding;
import org.sunkeeper.analytics.trough.LoopDoubt;
import org.sunkeeper.analytics.washes.Strategy;
import org.sunkeeper.ejb.cleaning.Dirt;
import org.sunkeeper.ejb.plant.Sentences;

class TextsTest {
  private final Texts texts = new Texts();

  @Test
  void everyNameThatAPageShowsHasAText() {
    Stream<String> keys =
        Stream.of(
                Arrays.stream(State.values()).filter(State::isFault).map(one -> "why." + one),
                Arrays.stream(Yardstick.values())
                    .flatMap(
                        one ->
                            Stream.of(
                                "yardstick." + one, "yardstick.misses." + one, "expected." + one)),
                Arrays.stream(AlarmKind.values()).map(one -> "kind." + one),
                Arrays.stream(AlarmAction.values()).map(one -> "happened." + one),
                Arrays.stream(AlarmState.values())
                    .flatMap(one -> Stream.of("alarm." + one, "alarm.meaning." + one)),
                Arrays.stream(Quantity.values()).map(one -> "quantity." + one),
                Arrays.stream(Flag.values()).map(one -> "flag." + one),
                Arrays.stream(Thermometer.values()).map(one -> "thermometer." + one),
                Arrays.stream(Dirt.Standing.values()).map(one -> "standing." + one),
                Arrays.stream(Strategy.values()).map(one -> "strategy." + one),
                Arrays.stream(Plan.Reason.values()).map(one -> "reason." + one),
                Arrays.stream(OrderStatus.values()).map(one -> "meaning." + one),
                Arrays.stream(Verdict.Outcome.values()).map(one -> "meaning." + one),
                Arrays.stream(OrderAction.values()).map(one -> "action." + one),
                Arrays.stream(Estimator.values()).map(one -> "estimator.about." + one),
                Arrays.stream(Skip.values()).map(one -> "skip." + one),
                Arrays.stream(Method.values()).map(one -> "learner." + one),
                Arrays.stream(Basis.values()).map(one -> "model." + one))
            .flatMap(some -> some);

    assertThat(keys).allSatisfy(key -> assertThat(texts.get(key, 1, 1)).isNotBlank());
  }

  @Test
  void everyFindingHasASentence() {
    Stream<String> keys =
        Stream.of(
                Arrays.stream(Doubt.values()).map(one -> "doubt." + one),
                Arrays.stream(Finding.Kind.values()).map(one -> "loop." + one),
                Arrays.stream(LoopDoubt.values()).map(one -> "loop." + one))
            .flatMap(some -> some);
    assertThat(keys).allSatisfy(key -> assertThat(Sentences.of(key, 1, 1)).isNotBlank());
  }

  @Test
  void everyClassHasWordsAndEveryFaultAdvice() {
    for (State state : State.values()) {
      FaultClass faultClass = new FaultClass(state, 1);
      assertThat(state.isFault() ? faultClass.advice() : faultClass.words()).isNotBlank();
      assertThat(faultClass.words()).isNotBlank();
    }
  }

  @Test
  void countsAgreeWithTheirNoun() {
    assertThat(texts.faultClass(FaultClass.modulesOut(1))).isEqualTo("1 module out");
    assertThat(texts.faultClass(FaultClass.stringsOut(2))).isEqualTo("2 strings out");
  }

  @Test
  void unknownIsNeverZero() {
    assertThat(texts.energy(null)).isEqualTo("–");
    assertThat(texts.money(null, "EUR")).isEqualTo("–");
    assertThat(texts.money(0, "EUR")).isEqualTo("0.00 EUR");
  }

  @Test
  void noKeyIsDefinedTwiceSinceTheLaterWouldWinUnseen() throws IOException {
    assertThat(
            Files.readAllLines(Path.of("src/main/resources/org/sunkeeper/web/messages.properties"))
                .stream()
                .filter(line -> line.matches("\\w\\S* =.*"))
                .map(line -> line.split(" ")[0])
                .toList())
        .hasSizeGreaterThan(1000)
        .doesNotHaveDuplicates();
  }
}

package org.sunkeeper.web.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sunkeeper.ejb.input.Refusal;

class ManyAlikeTest {
  private final List<Map<String, String>> loops =
      new ArrayList<>(List.of(Map.of("key", "loop", "name", "Loop", ManyAlike.COUNT, "3")));

  private static List<Map<String, String>> sensors(String outletColumn) {
    return new ArrayList<>(
        List.of(
            Map.of("key", "outlet", "installation", "loop", "column", outletColumn),
            Map.of("key", "inlet", "column", "T in")));
  }

  @Test
  void eachLoopGetsItsOwnColumnsAndSharesTheSites() {
    List<Map<String, String>> sensors = sensors("$TE{nn} #{n}");
    ManyAlike.multiply(loops, sensors);

    assertThat(loops)
        .extracting(one -> one.get("name"))
        .containsExactly("Loop 1", "Loop 2", "Loop 3");
    assertThat(sensors)
        .extracting(one -> one.get("column"), one -> one.get("installation"))
        .containsExactly(
            tuple("$TE01 #1", "loop-1"),
            tuple("T in", null),
            tuple("$TE02 #2", "loop-2"),
            tuple("$TE03 #3", "loop-3"));
  }

  @Test
  void oneColumnCannotBeEveryLoopsOutlet() {
    assertThatThrownBy(() -> ManyAlike.multiply(loops, sensors("T out")))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.field()).isEqualTo("sensors[0].column"));
  }
}

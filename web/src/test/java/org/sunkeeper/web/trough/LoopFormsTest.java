package org.sunkeeper.web.trough;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;

class LoopFormsTest {
  private final List<Map<String, String>> loops =
      new ArrayList<>(List.of(Map.of("key", "loop", "name", "Loop", LoopForms.COUNT, "3")));

  private static List<Map<String, String>> sensors(String outletColumn) {
    return new ArrayList<>(
        List.of(
            Map.of("key", "outlet", "installation", "loop", "column", outletColumn),
            Map.of("key", "inlet", "column", "T in")));
  }

  @Test
  void eachLoopGetsItsOwnColumnsAndSharesTheSites() {
    List<Map<String, String>> sensors = sensors("$TE{nn} #{n}");
    LoopForms.multiply(loops, sensors);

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
    assertThatThrownBy(() -> LoopForms.multiply(loops, sensors("T out")))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.field()).isEqualTo("sensors[0].column"));
  }

  @Test
  void passivePartsGoToTheDocumentAndBack() {
    JsonObject document =
        LoopForms.complete(
                JsonText.JSON.createObjectBuilder(), Map.of("passiveM", "36 – 42; 77.5 to 95"), "")
            .build();

    assertThat(document.get("passiveM")).hasToString("[[36,42],[77.5,95]]");
    assertThat(LoopForms.read(document)).containsEntry("passiveM", "36-42, 77.5-95");
  }

  @Test
  void aDecimalCommaInThePassivePartsIsRefusedAndNotMisread() {
    assertThatThrownBy(
            () ->
                LoopForms.complete(
                    JsonText.JSON.createObjectBuilder(), Map.of("passiveM", "36,5-42"), ""))
        .hasMessageContaining("must be written like");
  }
}

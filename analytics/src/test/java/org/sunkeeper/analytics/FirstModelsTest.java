package org.sunkeeper.analytics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FirstModelsTest {
  private static final String STALE = "The first model of %s is stale. Run ./run-tests train.";

  /** Processors differ in the last bits of a sine or a matrix product. */
  private static final double TOLERANCE_PERCENT = 1e-4;

  @ParameterizedTest
  @EnumSource
  void theCodeWouldStillTrainWhatIsShipped(FirstModel model) throws Exception {
    List<String> kept = Files.readAllLines(model.fingerprint());

    assertThat(model.checksum()).as(STALE, model).isEqualTo(kept.get(0));
    assertThat(model.rehearse())
        .as(STALE, model)
        .zipSatisfy(
            kept.stream().skip(1).map(Double::valueOf).toList(),
            (now, then) -> assertThat(now).isCloseTo(then, withinPercentage(TOLERANCE_PERCENT)));
  }
}

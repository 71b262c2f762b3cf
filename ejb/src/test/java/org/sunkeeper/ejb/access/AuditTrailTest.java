package org.sunkeeper.ejb.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sunkeeper.ejb.input.JsonText;

class AuditTrailTest {
  @Test
  void itListsWhatDiffersAndNoSecret() {
    assertThat(
            AuditTrail.differences(
                JsonText.leaves(
                    JsonText.object(
                        "{\"name\": \"Roof\", \"zone\": \"UTC\", \"sensors\": [{\"key\": \"p\","
                            + " \"unit\": \"W\"}]}")),
                JsonText.leaves(
                    JsonText.object(
                        "{\"name\": \"Roof\", \"Password\": \"hush\", \"sensors\": [{\"key\":"
                            + " \"p\", \"unit\": \"kW\"}]}"))))
        .isEqualTo("Password: (not shown); sensors.p.unit: W → kW; zone: UTC → (removed)");
  }
}

package org.sunkeeper.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class DatabaseTest {
  @Test
  void theLoginIsTakenOutOfTheAddress() {
    assertThat(Database.of("jdbc:postgresql://127.0.0.1/plants?user=ann&ssl=true&password=a%26b"))
        .isEqualTo(new Database("jdbc:postgresql://127.0.0.1/plants?ssl=true", "ann", "a&b"));
  }

  @Test
  void aMalformedAddressIsNotRepeated() {
    assertThatThrownBy(() -> Database.of("postgres://ann:hidden@127.0.0.1/plants"))
        .hasMessageContaining("jdbc:postgresql://")
        .hasMessageNotContaining("hidden");
  }
}

package org.sunkeeper.analytics.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BundleTest {
  @Test
  void aUsersTextIsNotReadAsAPattern() {
    assertThat(Bundle.beside(BundleTest.class).text("stored", 1200, "{0} it's", 2024))
        .isEqualTo("1,200 readings of {0} it's in 2024, at 5 °C");
  }
}

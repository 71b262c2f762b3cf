package org.sunkeeper.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.ejb.access.Caller;

class GuardsTest {
  private static final Instant NOON = Instant.parse("2024-06-01T12:00:00Z");

  @Test
  void aLoginEndsAfterADayHoweverBusy() {
    Login login = new Login(new Caller("mia", "MANAGER", ""), NOON);
    assertThat(login.isValid(NOON.plus(Duration.ofHours(23)))).isTrue();
    assertThat(login.isValid(NOON.plus(Duration.ofHours(24)))).isFalse();
  }

  @Test
  void eachCallerHasTheirOwnRateAndAFreshMinute() {
    RateLimit limit = new RateLimit(1);
    limit.count("one", NOON);
    limit.count("other", NOON);
    assertThatThrownBy(() -> limit.count("one", NOON.plusSeconds(59)))
        .hasMessageContaining("at most 1 requests");
    limit.count("one", NOON.plusSeconds(60));
  }

  @ParameterizedTest
  @CsvSource({
    ",, false",
    "same-origin, https://proxy.example, false",
    "same-site, http://host:81, true",
    ", http://host:80, false",
    ", null, true",
    ", http://host:80.example, true"
  })
  void onlyItsOwnPagesMayPost(String fetchSite, String origin, boolean foreign) {
    assertThat(RequestGuard.isFromAnotherSite(fetchSite, origin, "host:80")).isEqualTo(foreign);
  }
}

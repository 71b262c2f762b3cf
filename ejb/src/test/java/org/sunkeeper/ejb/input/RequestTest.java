package org.sunkeeper.ejb.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RequestTest {
  @Test
  void aWrongFieldIsRefusedOnlyWhenTheUseCaseReadsIt() {
    Request<LocalDate> request =
        Request.of(JsonText.object("{\"date\": 3}"), fields -> fields.date("date"));

    assertThat(request.sent()).isEqualTo(Map.of("date", "3"));
    assertThatThrownBy(request::get)
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.detail()).isEqualTo("date must be text."));
  }

  @Test
  void aTimeIsReadInTheSitesZoneAndComparedWithThePresent() {
    Request<Instant> request =
        Request.timed(
            JsonText.object("{\"time\": \"2024-03-01T12:00\"}"),
            (fields, now) -> fields.pastInstant("time", now.getZone(), now.toInstant()));

    assertThat(request.at(ZonedDateTime.parse("2024-03-01T11:50+02:00")))
        .isEqualTo("2024-03-01T10:00:00Z");
    assertThatThrownBy(() -> request.at(ZonedDateTime.parse("2024-03-01T11:49+02:00")))
        .hasMessage("must lie between 1980 and now.");
  }
}

package org.sunkeeper.ejb.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import jakarta.json.JsonValue;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  private static JsonValue json(String text) {
    return JsonText.read(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @CsvSource({
    "2024-07-01, 2024-06-30T22:00:00Z",
    "2024-07-01T12:00, 2024-07-01T10:00:00Z",
    "2024-07-01 12:00:00Z, 2024-07-01T12:00:00Z",
    "2024-07-01T12:00:00 05:30, 2024-07-01T06:30:00Z",
    "2024-07-01T12:00:00.25-0800, 2024-07-01T20:00:00.250Z"
  })
  void timesAreInTheSitesZoneUnlessTheyCarryAnOffset(String text, Instant expected) {
    assertThat(Times.instant("from", text, BERLIN)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2024-02-30", "yesterday", "2024-03-31T02:30", "2024-10-27T02:30"})
  void aTimeThatIsNoSingleInstantIsRefusedAtItsField(String text) {
    assertThat(
            catchThrowableOfType(Refusal.class, () -> Times.instant("from", text, BERLIN)).field())
        .isEqualTo("from");
  }

  @Test
  void aWrongFieldIsNamedByItsPath() {
    Fields array =
        Fields.of(json("{\"arrays\": [{}, {\"tilt\": 120, \"strings\": 1.5}]}"))
            .objects("arrays")
            .get(1);

    assertThat(catchThrowableOfType(Refusal.class, () -> array.number("tilt", 0, 90)).detail())
        .isEqualTo("arrays[1].tilt must be from 0 to 90.");
    assertThatThrownBy(() -> array.wholeNumber("strings", 1, 9))
        .hasMessage("must be a whole number.");
  }

  @Test
  void jsonPastALimitOrAfterItsEndIsRefused() {
    assertThatThrownBy(() -> json("[".repeat(100_000))).hasMessageContaining("nested");
    assertThatThrownBy(() -> json(" ".repeat(JsonText.MOST_BYTES + 1)))
        .hasMessageContaining("8 MB");
    assertThatThrownBy(() -> json("[" + "9".repeat(100_000) + "]"))
        .hasMessageContaining("too long");
    assertThatThrownBy(() -> json("[] []")).hasMessageContaining("not valid JSON");
  }
}

package org.sunkeeper.it.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractTest {
  private final Contract contract =
      new Contract(
          """
          {"paths": {"/sites/{site}/days": {"get": {"responses": {"200": {"content": {"application/json":
             {"schema": {"type": "array", "items": {"$ref": "#/components/schemas/Day"}}}}}}}}},
           "components": {"schemas": {"Day": {"allOf": [
             {"properties": {"date": {"type": "string", "format": "date"}, "scores": {"type": "object"}}},
             {"properties": {"loss": {"properties": {"kwh": {"type": "number"}}}}}]}}}}
          """);

  private void answer(int status, String body) {
    contract.check("GET", "/sites/roof/days", status, "application/json", body.getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          200 | [{"colour": "red"}]           | colour
          200 | [{"loss": {"money": 1}}]      | money
          200 | [{"loss": {"kwh": null}}]     | number expected
          200 | [{"date": "1 April"}]         | date
          201 | []                            | the document lacks
          """)
  void anAnswerThatTheDocumentDoesNotDescribeFails(int status, String body, String why) {
    assertThatThrownBy(() -> answer(status, body))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(why);
  }

  @Test
  void aRouteCountsAsAnsweredOnceItHasShownItsFields() {
    answer(200, "[]");
    assertThat(contract.unanswered()).containsExactly("GET /sites/{site}/days");

    answer(200, "[{\"date\": \"2024-04-01\", \"loss\": {\"kwh\": 1}, \"scores\": {\"any\": 1}}]");
    assertThat(contract.unanswered()).isEmpty();
  }
}

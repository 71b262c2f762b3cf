package org.sunkeeper.it;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.it.rig.Product;

/** The document as it is served, with what the kinds and quantities add to the written one. */
class OpenApiIT {
  /** A later document may add anything but a required field. */
  @Test
  void allThatTheFirstReleaseOfferedIsStillOffered() throws IOException {
    JsonObject first =
        JsonText.object(
            Files.readString(
                SharedData.checkout()
                    .resolve("it-tests/src/test/resources/releases/1/openapi.json")));
    assertHolds("", first, Product.shared().anonymous().get("openapi.json").object());
  }

  private static void assertHolds(String path, JsonValue promised, JsonValue now) {
    assertThat(now).as(path).isNotNull();
    if (promised instanceof JsonObject object) {
      if (object.containsKey("properties")) {
        assertThat(
                now.asJsonObject()
                    .getOrDefault("required", JsonValue.EMPTY_JSON_ARRAY)
                    .asJsonArray())
            .as(path)
            .isSubsetOf(object.getOrDefault("required", JsonValue.EMPTY_JSON_ARRAY).asJsonArray());
      }
      object.keySet().stream()
          .filter(name -> !Set.of("summary", "description", "required").contains(name))
          .forEach(
              name ->
                  assertHolds(path + "/" + name, object.get(name), now.asJsonObject().get(name)));
    } else if (promised instanceof JsonArray list) {
      assertThat(now.asJsonArray()).as(path).containsAll(list);
    } else {
      assertThat(now).as(path).isEqualTo(promised);
    }
  }
}

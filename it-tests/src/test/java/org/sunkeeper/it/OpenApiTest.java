package org.sunkeeper.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.ejb.input.JsonText;

class OpenApiTest {
  private static final Path WEB = SharedData.checkout().resolve("web/target/classes");

  private static String path(HasAnnotations<?> annotated) {
    return annotated
        .tryGetAnnotationOfType("jakarta.ws.rs.Path")
        .flatMap(one -> one.get("value"))
        .map(Object::toString)
        .orElse("");
  }

  /** Without the names and patterns of its parameters. */
  private static String shape(String path) {
    return ("/" + path)
        .replaceAll("\\{[^{}]*(\\{[^}]*}[^{}]*)*}", "{}")
        .replaceAll("/+", "/")
        .replaceFirst("/$", "");
  }

  @Test
  void theDocumentHasEveryRouteAndNoOtherAndItsReferencesHold() throws IOException {
    String text = Files.readString(WEB.resolve("org/sunkeeper/web/openapi.json"));
    JsonObject document = JsonText.object(text);
    List<String> routes =
        new ClassFileImporter()
            .importPath(WEB).stream()
                .flatMap(type -> type.getMethods().stream())
                .flatMap(
                    method ->
                        Stream.of("GET", "POST", "PUT", "PATCH", "DELETE")
                            .filter(verb -> method.isAnnotatedWith("jakarta.ws.rs." + verb))
                            .map(
                                verb ->
                                    verb
                                        + " "
                                        + shape(path(method.getOwner()) + "/" + path(method))))
                .toList();

    assertThat(
            document.getJsonObject("paths").entrySet().stream()
                .flatMap(
                    path ->
                        path.getValue().asJsonObject().keySet().stream()
                            .map(
                                verb ->
                                    verb.toUpperCase(Locale.ROOT) + " " + shape(path.getKey()))))
        .containsExactlyInAnyOrderElementsOf(routes);
    assertThat(Pattern.compile("\"#(/components/[^\"]+)\"").matcher(text).results())
        .allSatisfy(reference -> assertThat(document.getValue(reference.group(1))).isNotNull());
  }
}

package org.sunkeeper.it.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Holds answers to an OpenAPI document. It is stricter than a client need be: a field that the
 * schema lacks is a failure.
 */
public final class Contract {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  private static final List<String> COMBINATIONS = List.of("allOf", "anyOf", "oneOf");
  private static final int PROBLEMS_SHOWN = 10;

  private final JsonNode document;
  private final List<Route> routes;
  private final Map<JsonNode, Schema> compiled = new ConcurrentHashMap<>();
  private final Set<String> answered = ConcurrentHashMap.newKeySet();

  private record Route(String method, String template, JsonNode responses) {
    boolean serves(String askedMethod, String path) {
      return method.equals(askedMethod)
          && path.matches(template.replace(".", "\\.").replaceAll("\\{\\w+}", "[^/]+"));
    }

    long parameters() {
      return template.chars().filter(letter -> letter == '{').count();
    }

    String name() {
      return method + " " + template;
    }
  }

  public Contract(String openApi) {
    document = parse(openApi.getBytes(UTF_8));
    document.at("/components/schemas").forEach(Contract::closeWithin);
    routes =
        document.get("paths").properties().stream()
            .flatMap(path -> routes(path.getKey(), path.getValue()))
            .sorted(Comparator.comparing(Route::parameters))
            .toList();
  }

  private static Stream<Route> routes(String template, JsonNode operations) {
    return operations.properties().stream()
        .map(
            one ->
                new Route(
                    one.getKey().toUpperCase(Locale.ROOT),
                    template,
                    one.getValue().get("responses")));
  }

  /** The path is as the document writes it, without the server's part. */
  public void check(String method, String path, int status, String contentType, byte[] body) {
    String call = method + " " + path + " answered " + status;
    Optional<Route> route = routes.stream().filter(one -> one.serves(method, path)).findFirst();
    JsonNode response = response(route, status);
    assertThat(response.isMissingNode()).as("%s, which the document lacks", call).isFalse();
    JsonNode content = response.path("content");
    if (content.isMissingNode()) {
      assertThat(body).as(call).isEmpty();
    } else if (!content.has("*/*")) {
      String type = contentType.replaceFirst(";.*", "");
      assertThat(content.fieldNames()).toIterable().as("%s as", call).contains(type);
      if (type.endsWith("json")) {
        assertThat(problems(content.get(type).get("schema"), parse(body))).as(call).isEmpty();
      }
    }
    // An empty list shows nothing of its schema.
    if (status < 300 && status != 202 && !(body.length == 2 && body[0] == '[')) {
      answered.add(route.orElseThrow().name());
    }
  }

  /** The routes whose finished work has not been checked yet. */
  public List<String> unanswered() {
    return routes.stream().map(Route::name).filter(name -> !answered.contains(name)).toList();
  }

  private JsonNode response(Optional<Route> route, int status) {
    JsonNode responses = route.map(Route::responses).orElseGet(JSON::createObjectNode);
    JsonNode response = responses.path(Integer.toString(status));
    if (response.isMissingNode() && status >= 400) {
      response =
          route.isPresent()
              ? responses.path("default")
              : document.at("/components/responses/Problem");
    }
    return response.has("$ref")
        ? document.at(response.get("$ref").asText().substring(1))
        : response;
  }

  private List<String> problems(JsonNode schema, JsonNode answer) {
    return compiled
        .computeIfAbsent(schema, this::compile)
        .validate(answer, run -> run.executionConfig(rules -> rules.formatAssertionsEnabled(true)))
        .stream()
        .map(Object::toString)
        .limit(PROBLEMS_SHOWN)
        .toList();
  }

  private Schema compile(JsonNode schema) {
    ObjectNode whole = schema.deepCopy();
    close(whole);
    whole.set("components", document.get("components"));
    return SCHEMAS.getSchema(whole);
  }

  /**
   * Closes a schema that stands for a whole value. Its parts stay open, since each of them knows
   * only some of the fields. An object that describes no fields may have any.
   */
  private static void close(JsonNode schema) {
    if (schema instanceof ObjectNode object) {
      if (Stream.concat(Stream.of("$ref", "properties"), COMBINATIONS.stream())
          .anyMatch(object::has)) {
        object.put("unevaluatedProperties", false);
      }
      closeWithin(object);
    }
  }

  private static void closeWithin(JsonNode schema) {
    schema.path("properties").forEach(Contract::close);
    close(schema.path("items"));
    close(schema.path("additionalProperties"));
    COMBINATIONS.forEach(name -> schema.path(name).forEach(Contract::closeWithin));
  }

  private static JsonNode parse(byte[] text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

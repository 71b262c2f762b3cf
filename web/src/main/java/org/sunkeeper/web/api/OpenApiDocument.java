package org.sunkeeper.web.api;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonPatchBuilder;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.ejb.kinds.Field;
import org.sunkeeper.ejb.kinds.KindDescription;

/** The written OpenAPI document, completed with what the kinds and quantities say of themselves. */
public final class OpenApiDocument {
  private static final String SCHEMAS = "/components/schemas/";

  private OpenApiDocument() {}

  public static JsonObject of(List<KindDescription> kinds) {
    JsonObject written = written();
    JsonObject common = written.getValue(SCHEMAS + "Installation/properties").asJsonObject();
    JsonPatchBuilder patch =
        JSON.createPatchBuilder()
            .add(
                SCHEMAS + "Sensor/properties/quantity/enum",
                texts(Arrays.stream(Quantity.values()).map(Quantity::name)))
            .add(SCHEMAS + "Sensor/properties/unit/description", units())
            .add(
                SCHEMAS + "Installation/properties/type/enum",
                texts(kinds.stream().map(KindDescription::type)));
    kinds.stream()
        .flatMap(
            kind ->
                properties(
                    kind, "", field -> field.type().schema().remove("minimum").remove("maximum"))
                    .entrySet()
                    .stream())
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                one -> one.getValue().asJsonObject(),
                OpenApiDocument::either,
                LinkedHashMap::new))
        .forEach((name, schema) -> patch.add(SCHEMAS + "Installation/properties/" + name, schema));
    JsonArrayBuilder byType = JSON.createArrayBuilder();
    for (KindDescription kind : kinds) {
      patch.add(SCHEMAS + kind.type(), schema(kind, common));
      byType.add(
          JSON.createObjectBuilder()
              .add(
                  "if",
                  JSON.createObjectBuilder()
                      .add(
                          "properties",
                          JSON.createObjectBuilder()
                              .add("type", JSON.createObjectBuilder().add("const", kind.type()))))
              .add("then", JSON.createObjectBuilder().add("$ref", "#" + SCHEMAS + kind.type())));
    }
    return patch.add(SCHEMAS + "Installation/allOf", byType.build()).build().apply(written);
  }

  private static JsonObject written() {
    try (JsonReader reader =
        JSON.createReader(
            OpenApiDocument.class.getResourceAsStream("/org/sunkeeper/web/openapi.json"))) {
      return reader.readObject();
    }
  }

  /** One kind's fields, with their ranges. */
  private static JsonObject schema(KindDescription kind, JsonObject common) {
    JsonObjectBuilder properties = JSON.createObjectBuilder(common);
    properties(
            kind,
            "",
            field ->
                field
                    .type()
                    .schema()
                    .add("title", kind.label(field))
                    .add("description", kind.hint(field)))
        .forEach(properties::add);
    JsonObjectBuilder schema = JSON.createObjectBuilder();
    if (kind.isSilent()) {
      // It has fields, but does not say which.
      schema.add("additionalProperties", true);
    }
    return schema
        .add("type", "object")
        .add("title", kind.name())
        .add(
            "description",
            kind.needs().stream()
                .map(need -> need.degree() + ": " + need.quantities())
                .collect(Collectors.joining("; ")))
        .add("properties", properties)
        .add(
            "required",
            texts(
                kind.fields().stream()
                    .filter(
                        field ->
                            field.required()
                                && field.replacedBy().isEmpty()
                                && field.group().isEmpty())
                    .map(Field::name)))
        .build();
  }

  /** Of one group. Those of no group have the groups beside them. */
  private static JsonObject properties(
      KindDescription kind, String group, Function<Field, JsonObjectBuilder> schema) {
    JsonObjectBuilder properties = JSON.createObjectBuilder();
    kind.groups()
        .forEach(
            (name, fields) -> {
              if (name.equals(group)) {
                fields.forEach(field -> properties.add(field.name(), schema.apply(field)));
              } else if (group.isEmpty()) {
                properties.add(
                    name,
                    JSON.createObjectBuilder()
                        .add("type", "object")
                        .add("properties", properties(kind, name, schema)));
              }
            });
    return properties.build();
  }

  /** Two kinds may mean different things by one name. */
  private static JsonObject either(JsonObject one, JsonObject other) {
    if (one.containsKey("enum") && other.containsKey("enum")) {
      return JSON.createObjectBuilder(one)
          .add(
              "enum",
              texts(
                  Stream.of(one, other)
                      .flatMap(
                          schema ->
                              schema
                                  .getJsonArray("enum")
                                  .getValuesAs(JsonString::getString)
                                  .stream())
                      .distinct()))
          .build();
    }
    return one.equals(other) ? one : JsonValue.EMPTY_JSON_OBJECT;
  }

  private static String units() {
    return Arrays.stream(Quantity.values())
        .map(quantity -> quantity + ": " + quantity.units().stream().map(Unit::symbol).toList())
        .collect(Collectors.joining("; "));
  }

  private static JsonArray texts(Stream<String> texts) {
    return JSON.createArrayBuilder(texts.toList()).build();
  }
}

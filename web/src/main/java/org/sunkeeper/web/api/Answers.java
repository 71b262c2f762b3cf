package org.sunkeeper.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonGenerator;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.output.EnergyNotes;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.TimeSpan;

/** The routes' answers, and the flags that they all read alike. */
public final class Answers {
  private static final Bundle TEXTS = Bundle.beside(Answers.class);

  private Answers() {}

  public static Response json(JsonValue value) {
    return Response.ok(value.toString().getBytes(UTF_8), MediaType.APPLICATION_JSON_TYPE).build();
  }

  public static Response documents(List<JsonObject> documents) {
    JsonArrayBuilder list = JSON.createArrayBuilder();
    documents.forEach(list::add);
    return json(list.build());
  }

  /** Streams a list of objects. If it fails on the way, the list stays open, and so is no JSON. */
  public static <T> Response list(Stream<T> items, BiConsumer<JsonGenerator, T> fields) {
    StreamingOutput body =
        output -> {
          JsonGenerator out = JSON.createGenerator(output).writeStartArray();
          items.forEachOrdered(
              item -> {
                fields.accept(out.writeStartObject(), item);
                out.writeEnd();
              });
          out.writeEnd().close();
        };
    return Response.ok(body, MediaType.APPLICATION_JSON_TYPE).build();
  }

  /** Always with seconds, which OffsetDateTime's own text leaves out when they are zero. */
  public static String iso(OffsetDateTime time) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
  }

  /** To six decimals. What is not known is null. */
  public static JsonValue number(@Nullable Double value) {
    return value == null || !Double.isFinite(value)
        ? JsonValue.NULL
        : JSON.createValue(BigDecimal.valueOf(Math.rint(value * 1e6) / 1e6));
  }

  public static JsonValue text(@Nullable Object value) {
    return value == null ? JsonValue.NULL : JSON.createValue(value.toString());
  }

  /** Beside an energy. */
  public static void write(JsonGenerator out, EnergyNotes notes) {
    out.write("side", notes.side())
        .write("estimated", notes.estimated() > 0)
        .write("partial", notes.partial() > 0);
  }

  public static TimeSpan.Bounds bounds(UriInfo uri) {
    return new TimeSpan.Bounds(
        uri.getQueryParameters().getFirst("from"), uri.getQueryParameters().getFirst("to"));
  }

  /** A flag without a value is set. */
  public static boolean flag(String name, @Nullable String value) {
    return switch (value == null ? "false" : value.toLowerCase(Locale.ROOT)) {
      case "", "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw Refusal.invalidField(name, TEXTS.text("flag.invalid"));
    };
  }
}

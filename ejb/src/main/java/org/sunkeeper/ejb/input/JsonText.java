package org.sunkeeper.ejb.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sunkeeper.analytics.text.Bundle;

/** JSON as text, within stated limits. */
public final class JsonText {
  private static final Bundle TEXTS = Bundle.beside(JsonText.class);
  public static final int MOST_BYTES = 8 << 20;
  public static final int DEEPEST = 32;

  /** Enough for 100,000 readings. */
  public static final int MOST_VALUES = 400_001;

  /** Json's static methods look the provider up at every call, which is slow. */
  public static final jakarta.json.spi.JsonProvider JSON = jakarta.json.spi.JsonProvider.provider();

  private static final jakarta.json.JsonReaderFactory READERS = JSON.createReaderFactory(Map.of());
  private static final jakarta.json.stream.JsonParserFactory PARSERS =
      JSON.createParserFactory(Map.of());

  private JsonText() {}

  /** Reads a request's body. */
  public static JsonValue read(InputStream body) {
    byte[] bytes;
    try {
      bytes = body.readNBytes(MOST_BYTES + 1);
    } catch (IOException e) {
      throw Refusal.invalid(TEXTS.text("json.brokenOff"));
    }
    if (bytes.length > MOST_BYTES) {
      throw Refusal.because(
          Refusal.Reason.TOO_LARGE, TEXTS.text("json.tooLarge", MOST_BYTES >> 20));
    }
    String marked = new String(bytes, UTF_8);
    String text = marked.startsWith("\uFEFF") ? marked.substring(1) : marked;
    if (text.isBlank()) {
      return JsonValue.EMPTY_JSON_OBJECT;
    }
    check(text);
    try (JsonReader reader = READERS.createReader(new StringReader(text))) {
      return reader.readValue();
    } catch (UnsupportedOperationException | NumberFormatException e) {
      throw Refusal.invalid(TEXTS.text("json.longNumber"));
    }
  }

  /** Reads an object that the application has stored. */
  public static JsonObject object(String stored) {
    try (JsonReader reader = JSON.createReader(new StringReader(stored))) {
      return reader.readObject();
    }
  }

  /** A streaming pass, since the reader recurses and overlooks text after the end. */
  private static void check(String text) {
    try (JsonParser parser = PARSERS.createParser(new StringReader(text))) {
      int depth = 0;
      int values = 0;
      while (parser.hasNext()) {
        JsonParser.Event event = parser.next();
        boolean value =
            event != JsonParser.Event.KEY_NAME
                && event != JsonParser.Event.END_ARRAY
                && event != JsonParser.Event.END_OBJECT;
        if (value && ++values > MOST_VALUES) {
          throw Refusal.because(Refusal.Reason.TOO_LARGE, TEXTS.text("json.tooMany"));
        }
        switch (event) {
          case START_ARRAY, START_OBJECT -> depth++;
          case END_ARRAY, END_OBJECT -> depth--;
          default -> {}
        }
        if (depth > DEEPEST) {
          throw Refusal.invalid(TEXTS.text("json.tooDeep", DEEPEST));
        }
      }
    } catch (JsonParsingException e) {
      throw Refusal.invalid(TEXTS.text("json.invalid", String.valueOf(e.getMessage())));
    }
  }

  /**
   * Every plain value by its path, in the document's order. A list's entries go by their keys if
   * they have any.
   */
  public static Map<String, String> leaves(JsonValue document) {
    Map<String, String> leaves = new LinkedHashMap<>();
    addLeaves("", document, leaves);
    return leaves;
  }

  private static void addLeaves(String path, JsonValue value, Map<String, String> leaves) {
    if (value instanceof JsonObject object) {
      object.forEach(
          (name, field) -> addLeaves(path.isEmpty() ? name : path + "." + name, field, leaves));
    } else if (value instanceof JsonArray list
        && list.stream().anyMatch(JsonObject.class::isInstance)) {
      for (int at = 0; at < list.size(); at++) {
        addLeaves(
            path
                + "."
                + (list.get(at) instanceof JsonObject entry ? entry.getString("key", "" + at) : at),
            list.get(at),
            leaves);
      }
    } else if (!value.equals(JsonValue.NULL)) {
      leaves.put(path, value instanceof JsonString text ? text.getString() : value.toString());
    }
  }
}

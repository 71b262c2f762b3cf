package org.sunkeeper.analytics.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.text.Quote;

/** A JSON file as maps, lists, numbers and texts. Null is an empty text. */
final class JsonTree {
  private static final Bundle TEXTS = Bundle.beside(JsonTree.class);
  private static final int MOST_CHARS = 64 << 20;
  private static final int MOST_VALUES = 2_000_000;
  private static final int MOST_DEPTH = 32;
  private static final String GAP = "(?:\\s++|//[^\\r\\n]*+|/\\*[^*]*+\\*/){0,50}+";
  private static final Pattern START =
      Pattern.compile(GAP + "(?:\\{" + GAP + "(?:[\"'“}]|\\w+\\s*:)|\\[" + GAP + "[\\[{\"\\]])");
  private static final JsonFactory LENIENT =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxDocumentLength(MOST_CHARS)
                  .maxNestingDepth(MOST_DEPTH)
                  .maxStringLength(TextFile.LONGEST_ROW_CHARS)
                  .build())
          .build();

  private final JsonParser parser;
  private int values;

  private JsonTree(JsonParser parser) {
    this.parser = parser;
  }

  static boolean begins(String head) {
    return START.matcher(head).lookingAt();
  }

  /** Its documents: one, or one for each line. */
  static List<Object> read(TextFile file) throws IOException {
    try (Reader text = file.open();
        JsonParser parser = LENIENT.createParser(text)) {
      return new JsonTree(parser).documents();
    }
  }

  private List<Object> documents() throws IOException {
    List<Object> documents = new ArrayList<>();
    try {
      while (parser.nextToken() != null) {
        documents.add(value());
      }
    } catch (StreamConstraintsException e) {
      throw tooLarge();
    } catch (JsonProcessingException e) {
      throw UnreadableFile.invalid(
          TEXTS.text(
              "json.broken",
              parser.currentLocation().getLineNr(),
              parser.currentLocation().getColumnNr()));
    }
    return documents;
  }

  private Object value() throws IOException {
    if (++values > MOST_VALUES) {
      throw tooLarge();
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> object();
      case START_ARRAY -> list();
      case VALUE_NUMBER_INT -> parser.getNumberValue();
      case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_NULL -> "";
      default -> parser.getText();
    };
  }

  private List<Object> list() throws IOException {
    List<Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value());
    }
    return items;
  }

  private Object object() throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    boolean numbered = true;
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      numbered = numbered && key.equals(String.valueOf(fields.size()));
      parser.nextToken();
      Object value = value();
      Object earlier = fields.put(key, value);
      if (earlier != null && !earlier.equals(value)) {
        throw UnreadableFile.invalid(
            TEXTS.text("json.repeatedKey", parser.currentLocation().getLineNr(), Quote.of(key)));
      }
    }
    // As pandas and PHP write a list.
    return numbered && !fields.isEmpty() ? new ArrayList<>(fields.values()) : fields;
  }

  private static UnreadableFile tooLarge() {
    return UnreadableFile.tooLarge(
        TEXTS.text(
            "json.tooLarge",
            MOST_CHARS >> 20,
            MOST_VALUES,
            MOST_DEPTH,
            TextFile.LONGEST_ROW_CHARS));
  }
}

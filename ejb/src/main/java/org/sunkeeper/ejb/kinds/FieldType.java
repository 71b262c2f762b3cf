package org.sunkeeper.ejb.kinds;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;

/** What a field holds: how it is checked in a document, typed by people, and told to programs. */
@Internal
public sealed interface FieldType {
  /** Checks a field that is given, and returns it as it is stored. */
  JsonValue read(Fields fields, String name);

  /** As JSON Schema. */
  JsonObjectBuilder schema();

  /**
   * What someone typed, as a document has it. Text that cannot be read stays text, for the check to
   * refuse.
   *
   * @param numbers reads a number as this form or sheet spells it, or gives NaN
   */
  default JsonValue parse(String typed, ToDoubleFunction<String> numbers) {
    double number = isNumber() ? numbers.applyAsDouble(typed) : Double.NaN;
    return Double.isFinite(number) ? JSON.createValue(number) : JSON.createValue(typed);
  }

  /** A stored value, as someone would type it. */
  default String format(JsonValue stored) {
    return stored instanceof JsonString text ? text.getString() : plain(stored).toPlainString();
  }

  default boolean isNumber() {
    return true;
  }

  /** Empty unless it is one of a few names. */
  default List<String> choices() {
    return List.of();
  }

  private static BigDecimal plain(JsonValue number) {
    return new BigDecimal(
        ((JsonNumber) number).bigDecimalValue().stripTrailingZeros().toPlainString());
  }

  private static JsonObjectBuilder typed(String type) {
    return JSON.createObjectBuilder().add("type", type);
  }

  /**
   * Any number in a range.
   *
   * @param bare whether a whole one is stored as 1800, and not as 1800.0
   */
  record Decimal(double least, double most, boolean bare) implements FieldType {
    @Override
    public JsonValue read(Fields fields, String name) {
      JsonValue number = JSON.createValue(fields.number(name, least, most));
      return bare ? JSON.createValue(plain(number)) : number;
    }

    @Override
    public JsonObjectBuilder schema() {
      return typed("number").add("minimum", least).add("maximum", most);
    }
  }

  /** A count. */
  record Whole(int least, int most) implements FieldType {
    @Override
    public JsonValue read(Fields fields, String name) {
      return JSON.createValue(fields.wholeNumber(name, least, most));
    }

    @Override
    public JsonObjectBuilder schema() {
      return typed("integer").add("minimum", least).add("maximum", most);
    }
  }

  /** An amount in the site's currency. */
  record Money() implements FieldType {
    @Override
    public JsonValue read(Fields fields, String name) {
      return JSON.createValue(fields.optionalCost(name).orElseThrow());
    }

    @Override
    public JsonObjectBuilder schema() {
      return typed("number").add("minimum", 0);
    }
  }

  /** A name or a number that is only read by people. */
  record Text() implements FieldType {
    @Override
    public JsonValue read(Fields fields, String name) {
      return JSON.createValue(fields.text(name));
    }

    @Override
    public JsonObjectBuilder schema() {
      return typed("string");
    }

    @Override
    public boolean isNumber() {
      return false;
    }
  }

  /** True or false in a document, and YES or NO typed. */
  record Flag() implements FieldType {
    @Override
    public JsonValue read(Fields fields, String name) {
      return fields.flag(name) ? JsonValue.TRUE : JsonValue.FALSE;
    }

    @Override
    public JsonObjectBuilder schema() {
      return typed("boolean");
    }

    @Override
    public JsonValue parse(String typed, ToDoubleFunction<String> numbers) {
      return switch (typed.toLowerCase(Locale.ROOT)) {
        case "yes", "true", "1" -> JsonValue.TRUE;
        case "no", "false", "0" -> JsonValue.FALSE;
        default -> JSON.createValue(typed);
      };
    }

    @Override
    public String format(JsonValue stored) {
      return stored.equals(JsonValue.TRUE) ? "YES" : "NO";
    }

    @Override
    public boolean isNumber() {
      return false;
    }

    @Override
    public List<String> choices() {
      return List.of("YES", "NO");
    }
  }

  /** Objects of tilt, azimuth and strings in a document, and 15/90 x 4, 15/270 x 4 typed. */
  record Planes() implements FieldType {
    private static final int MOST = 12;
    private static final List<Field> PARTS =
        List.of(
            Field.number("tilt", "°", 0, 90),
            Field.number("azimuth", "°", 0, 360),
            Field.count("strings", 1, 100_000));
    private static final Pattern TYPED =
        Pattern.compile(
            "(\\d{1,3}(?:\\.\\d{1,20})?)°? */ *(\\d{1,3}(?:\\.\\d{1,20})?)°? *[xX×*] *(\\d{1,6})");

    @Override
    public JsonValue read(Fields fields, String name) {
      if (fields.isText(name)
          || fields.objects(name).isEmpty()
          || fields.objects(name).size() > MOST) {
        throw fields.refuse(name, Bundle.beside(FieldType.class).text("planes.spelling", MOST));
      }
      JsonArrayBuilder planes = JSON.createArrayBuilder();
      for (Fields given : fields.objects(name)) {
        JsonObjectBuilder plane = JSON.createObjectBuilder();
        PARTS.forEach(part -> part.read(given, plane));
        planes.add(plane);
      }
      return planes.build();
    }

    @Override
    public JsonObjectBuilder schema() {
      JsonObjectBuilder parts = JSON.createObjectBuilder();
      PARTS.forEach(part -> parts.add(part.name(), part.type().schema()));
      return typed("array").add("items", typed("object").add("properties", parts));
    }

    @Override
    public JsonValue parse(String typed, ToDoubleFunction<String> numbers) {
      JsonArrayBuilder planes = JSON.createArrayBuilder();
      for (String part : typed.split("[,;]", -1)) {
        Matcher found = TYPED.matcher(part.strip());
        if (!found.matches()) {
          return JSON.createValue(typed);
        }
        JsonObjectBuilder plane = JSON.createObjectBuilder();
        for (int at = 0; at < PARTS.size(); at++) {
          plane.add(PARTS.get(at).name(), new BigDecimal(found.group(at + 1)));
        }
        planes.add(plane);
      }
      return planes.build();
    }

    @Override
    public String format(JsonValue stored) {
      return stored.asJsonArray().getValuesAs(JsonObject.class).stream()
          .map(
              plane ->
                  "%s/%s x %s"
                      .formatted(
                          PARTS.stream()
                              .map(part -> plain(plane.getJsonNumber(part.name())).toPlainString())
                              .toArray()))
          .collect(Collectors.joining(", "));
    }

    @Override
    public boolean isNumber() {
      return false;
    }
  }

  /** One of some names, in any letter case. */
  record Choice(List<String> choices) implements FieldType {
    @Override
    public JsonValue read(Fields fields, String name) {
      String text = fields.text(name);
      return JSON.createValue(
          choices.stream()
              .filter(text::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(() -> fields.notOneOf(name, choices.stream())));
    }

    @Override
    public JsonObjectBuilder schema() {
      return typed("string").add("enum", JSON.createArrayBuilder(choices));
    }

    @Override
    public boolean isNumber() {
      return false;
    }
  }

  /** Stretches along a length: [[36, 42], [77.5, 95]] in a document, and 36-42, 77.5-95 typed. */
  record Spans() implements FieldType {
    private static final String NUMBER = " *(\\d{1,6}(?:\\.\\d{1,20})?) *";
    private static final Pattern TYPED = Pattern.compile(NUMBER + "(?:[-–]|to)" + NUMBER);
    private static final Pattern PASTED = Pattern.compile("\\[" + NUMBER + "," + NUMBER + "]");

    @Override
    public JsonValue read(Fields fields, String name) {
      if (fields.isText(name)) {
        throw fields.refuse(name, Bundle.beside(FieldType.class).text("spans.spelling"));
      }
      JsonArrayBuilder spans = JSON.createArrayBuilder();
      fields.pairs(name).stream()
          .sorted(Comparator.comparing(pair -> pair[0]))
          .forEach(pair -> spans.add(JSON.createArrayBuilder().add(pair[0]).add(pair[1])));
      return spans.build();
    }

    @Override
    public JsonObjectBuilder schema() {
      return typed("array").add("items", typed("array").add("items", typed("number")));
    }

    @Override
    public JsonValue parse(String typed, ToDoubleFunction<String> numbers) {
      // A list that is copied from a document will do too.
      String list =
          typed.startsWith("[") && typed.endsWith("]")
              ? PASTED.matcher(typed.substring(1, typed.length() - 1)).replaceAll("$1-$2")
              : typed;
      JsonArrayBuilder spans = JSON.createArrayBuilder();
      for (String part : list.split("[,;]", -1)) {
        Matcher span = TYPED.matcher(part.strip());
        if (!span.matches()) {
          return JSON.createValue(typed);
        }
        spans.add(
            JSON.createArrayBuilder()
                .add(new BigDecimal(span.group(1)))
                .add(new BigDecimal(span.group(2))));
      }
      return spans.build();
    }

    @Override
    public String format(JsonValue stored) {
      return stored.asJsonArray().getValuesAs(JsonArray.class).stream()
          .map(
              pair -> plain(pair.get(0)).toPlainString() + "-" + plain(pair.get(1)).toPlainString())
          .collect(Collectors.joining(", "));
    }

    @Override
    public boolean isNumber() {
      return false;
    }
  }
}

package org.sunkeeper.ejb.kinds;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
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

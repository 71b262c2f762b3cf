package org.sunkeeper.ejb.input;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.text.Bundle;

/** Reads the fields of a JSON object, and refuses a wrong one by its path. */
public final class Fields {
  private static final Bundle TEXTS = Bundle.beside(Fields.class);
  private static final Pattern KEY = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9._@-]{0,63}");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\x00\\p{Cs}]");
  private static final Instant EARLIEST = Instant.parse("1899-12-31T00:00:00Z");
  private static final int LONGEST_TEXT = 200;
  private static final int LONGEST_LIST = 15_000;
  private static final double MOST_MONEY = 1e12;
  private static final Duration CLOCK_ERROR = Duration.ofMinutes(10);

  private final JsonObject object;
  private final String path;

  /** The names that were asked for, and the objects within. Null unless they are being noted. */
  private final @Nullable Notes notes;

  private record Notes(Set<String> asked, Map<String, Fields> within) {}

  /**
   * A field that no reader has asked for.
   *
   * @param alike the name that was asked for and is spelled nearly the same, if any
   */
  @Internal
  public record Unread(String path, Optional<String> alike) {}

  private Fields(JsonObject object, String path, boolean noting) {
    this.object = object;
    this.path = path;
    notes = noting ? new Notes(new LinkedHashSet<>(), new LinkedHashMap<>()) : null;
  }

  public static Fields of(JsonValue document) {
    if (document instanceof JsonObject object) {
      return new Fields(object, "", false);
    }
    throw Refusal.invalid(TEXTS.text("field.notAnObject"));
  }

  /** The same fields, noting from now on which are asked for. */
  @Internal
  public Fields noting() {
    return new Fields(object, path, true);
  }

  /** What was never asked for, here and in the objects within. Empty unless it is noting. */
  @Internal
  public Stream<Unread> unread() {
    if (notes == null) {
      return Stream.empty();
    }
    Set<String> asked = notes.asked();
    return Stream.concat(
        object.keySet().stream()
            .filter(name -> !asked.contains(name))
            .map(name -> new Unread(path + name, Spelling.nearest(name, asked))),
        notes.within().values().stream().flatMap(Fields::unread));
  }

  public static boolean isKey(String text) {
    return KEY.matcher(text).matches();
  }

  /** Checks a name that goes into addresses. */
  public static String checkKey(String field, String key) {
    if (!isKey(key)) {
      throw Refusal.invalidField(field, TEXTS.text("field.key"));
    }
    return key;
  }

  public Refusal refuse(String name, String problem) {
    return Refusal.invalidField(path + name, problem);
  }

  public boolean has(String name) {
    JsonValue value = mentions(name) ? object.getOrDefault(name, JsonValue.NULL) : JsonValue.NULL;
    return !value.equals(JsonValue.NULL)
        && !(value instanceof JsonString text && text.getString().isBlank());
  }

  /** Whether the field is there at all, even if it is empty. */
  public boolean mentions(String name) {
    if (notes != null) {
      notes.asked().add(name);
    }
    return object.containsKey(name);
  }

  @Internal
  public boolean isText(String name) {
    return has(name) && object.get(name) instanceof JsonString;
  }

  public boolean flag(String name) {
    JsonValue value = required(name);
    if (!value.equals(JsonValue.TRUE) && !value.equals(JsonValue.FALSE)) {
      throw refuse(name, TEXTS.text("field.flag"));
    }
    return value.equals(JsonValue.TRUE);
  }

  public LocalDate date(String name) {
    return Times.date(path + name, text(name));
  }

  /**
   * A time that has come by the system's clock.
   *
   * @deprecated use {@link #pastInstant(String, ZoneId, Instant)} with the injected clock's time
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // Inlined, it would still read the system's clock.
  public Instant pastInstant(String name, ZoneId zone) {
    return pastInstant(name, zone, Instant.now());
  }

  /** A date alone is the start of that day. */
  @Internal
  public Instant instant(String name, ZoneId zone) {
    Instant time = Times.instant(path + name, text(name), zone);
    if (time.isAfter(TimeSpan.ALL.to()) || time.isBefore(EARLIEST)) {
      throw refuse(name, TEXTS.text("time.range"));
    }
    return time;
  }

  /** A time that has come, give or take a clock's error. */
  public Instant pastInstant(String name, ZoneId zone, Instant now) {
    Instant time = Times.instant(path + name, text(name), zone);
    if (!Times.isPlausible(time) || time.isAfter(now.plus(CLOCK_ERROR))) {
      throw refuse(name, TEXTS.text("field.past"));
    }
    return time;
  }

  /** The fields "from" and "to". Both are required, and some time must lie between them. */
  @Internal
  public TimeSpan span(ZoneId zone) {
    TimeSpan span = new TimeSpan.Bounds(text("from"), text("to")).in(zone);
    if (span.from().equals(span.to())) {
      throw refuse("to", TEXTS.text("time.empty"));
    }
    return span;
  }

  public String key(String name) {
    return checkKey(path + name, text(name));
  }

  public String text(String name) {
    return secret(name).strip();
  }

  /** Text exactly as it was sent. */
  public String secret(String name) {
    return longText(name, LONGEST_TEXT);
  }

  public String longText(String name, int mostCharacters) {
    if (!(required(name) instanceof JsonString string)) {
      throw refuse(name, TEXTS.text("field.text"));
    }
    String text = string.getString();
    if (text.length() > mostCharacters) {
      throw refuse(name, TEXTS.text("field.tooLong", mostCharacters));
    }
    if (!isPlain(text) && UNPRINTABLE.matcher(text).find()) {
      throw refuse(name, TEXTS.text("field.unprintable"));
    }
    return text;
  }

  public Optional<String> optionalText(String name) {
    return has(name) ? Optional.of(text(name)) : Optional.empty();
  }

  public double number(String name) {
    if (required(name) instanceof JsonNumber number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw refuse(name, TEXTS.text("field.number"));
  }

  public double number(String name, double least, double most) {
    double value = number(name);
    if (value < least || value > most) {
      throw refuse(name, TEXTS.text("field.range", plain(least), plain(most)));
    }
    return value;
  }

  public OptionalDouble optionalNumber(String name, double least, double most) {
    return has(name) ? OptionalDouble.of(number(name, least, most)) : OptionalDouble.empty();
  }

  /** An amount of money. */
  public OptionalDouble optionalCost(String name) {
    if (has(name) && number(name) < 0) {
      throw refuse(name, TEXTS.text("field.negative"));
    }
    return optionalNumber(name, 0, MOST_MONEY);
  }

  public int wholeNumber(String name, int least, int most) {
    double value = number(name, least, most);
    if (value != Math.rint(value)) {
      throw refuse(name, TEXTS.text("field.whole"));
    }
    return (int) value;
  }

  public <T extends Enum<T>> T choice(String name, Class<T> type) {
    String text = text(name);
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> constant.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> notOneOf(name, Arrays.stream(type.getEnumConstants()).map(Enum::name)));
  }

  public Refusal notOneOf(String name, Stream<String> choices) {
    return refuse(
        name,
        TEXTS.text(
            "field.choice", choices.collect(Collectors.joining(", ")), Refusal.quote(text(name))));
  }

  /** A missing list is an empty one. */
  public List<Fields> objects(String name) {
    List<Fields> items = new ArrayList<>();
    for (JsonValue item : list(name)) {
      items.add(within(name + "[" + items.size() + "]", item));
    }
    return items;
  }

  @Internal
  public Fields object(String name) {
    return within(name, required(name));
  }

  private Fields within(String name, JsonValue value) {
    if (!(value instanceof JsonObject inner)) {
      throw refuse(name, TEXTS.text("field.object"));
    }
    Fields fields = new Fields(inner, path + name + ".", notes != null);
    return notes == null ? fields : notes.within().computeIfAbsent(name, first -> fields);
  }

  public List<String> texts(String name) {
    List<String> items = new ArrayList<>();
    for (JsonValue item : list(name)) {
      if (!(item instanceof JsonString text)) {
        throw refuse(name, TEXTS.text("field.texts"));
      }
      items.add(text.getString());
    }
    return items;
  }

  /** A list of spans, each written as [from, to]. */
  public List<double[]> pairs(String name) {
    List<double[]> pairs = new ArrayList<>();
    for (JsonValue item : list(name)) {
      if (!(item instanceof JsonArray pair
          && pair.size() == 2
          && pair.get(0) instanceof JsonNumber from
          && pair.get(1) instanceof JsonNumber to)) {
        throw refuse(name, TEXTS.text("field.pairs"));
      }
      pairs.add(new double[] {from.doubleValue(), to.doubleValue()});
    }
    return pairs;
  }

  private List<JsonValue> list(String name) {
    if (!has(name)) {
      return List.of();
    }
    if (required(name) instanceof JsonArray array && array.size() <= LONGEST_LIST) {
      return array;
    }
    throw refuse(name, TEXTS.text("field.list", LONGEST_LIST));
  }

  private JsonValue required(String name) {
    if (!has(name)) {
      throw refuse(name, TEXTS.text("field.required"));
    }
    return object.getOrDefault(name, JsonValue.NULL);
  }

  private static boolean isPlain(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == 0 || Character.isSurrogate(text.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}

package org.sunkeeper.ejb.kinds;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusals;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/**
 * What a kind of installation says of itself, once. The site document's check, the form, the
 * wizard, the sheet, the exports and OpenAPI are made from it.
 *
 * @param type its name in the site document
 * @param keyStem what the keys of new installations begin with
 * @param texts docs/development.md lists their keys; one that it lacks is taken from this package's
 */
@Internal
public record KindDescription(
    String type,
    String keyStem,
    Bundle texts,
    List<Field> fields,
    List<SensorNeed> needs,
    Set<Trait> traits) {
  private static final Bundle SHARED = Bundle.beside(KindDescription.class);

  public enum Trait {
    /** It has a page that is named after its type. Otherwise the plain one of all kinds serves. */
    OWN_PAGE,
    /** Many are built alike, so one form may stand for a number of them. */
    MANY_ALIKE,
    /** Its fields may change from a date on, and the days before keep theirs. */
    DATED,
    /** It is presumed where a form or a sheet names no kind. */
    USUAL
  }

  /** For a kind that checks its own fields and says nothing more. Only the route registers it. */
  public static KindDescription silent(String type) {
    return new KindDescription(
        type, "installation", SHARED, List.of(), List.of(), Set.of(Trait.OWN_PAGE));
  }

  public boolean isSilent() {
    return fields.isEmpty() && needs.isEmpty();
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Checks each field alone, and returns those that are given as they are stored. */
  public JsonObject read(Fields given) {
    JsonObjectBuilder stored = JSON.createObjectBuilder();
    Refusals wrong = new Refusals();
    groups()
        .forEach(
            (group, members) ->
                wrong.check(
                    () -> {
                      if (group.isEmpty() || given.has(group)) {
                        Fields from = group.isEmpty() ? given : given.object(group);
                        JsonObjectBuilder read = JSON.createObjectBuilder();
                        members.forEach(field -> wrong.check(() -> field.read(from, read)));
                        put(stored, group, read.build());
                      }
                    }));
    wrong.refuseIfAny();
    return stored.build();
  }

  /** Its fields by their groups, where an empty name is that of no group. */
  public Map<String, List<Field>> groups() {
    return fields.stream()
        .collect(Collectors.groupingBy(Field::group, LinkedHashMap::new, Collectors.toList()));
  }

  private static void put(JsonObjectBuilder document, String group, JsonObject members) {
    if (group.isEmpty()) {
      members.forEach(document::add);
    } else if (!members.isEmpty()) {
      document.add(group, members);
    }
  }

  /** The fields that someone typed, as a document has them. Empty ones are left out. */
  public JsonObjectBuilder parse(Map<String, String> typed, ToDoubleFunction<String> numbers) {
    JsonObjectBuilder document = JSON.createObjectBuilder();
    groups()
        .forEach(
            (group, members) -> {
              JsonObjectBuilder parsed = JSON.createObjectBuilder();
              for (Field field : members) {
                String text = Objects.requireNonNullElse(typed.get(field.name()), "").strip();
                if (!text.isEmpty()) {
                  parsed.add(field.name(), field.type().parse(text, numbers));
                }
              }
              put(document, group, parsed.build());
            });
    return document;
  }

  /** The stored fields, as someone would type them. */
  public Map<String, String> format(JsonObject stored) {
    Map<String, String> typed = new HashMap<>();
    for (Field field : fields) {
      JsonObject holder = field.group().isEmpty() ? stored : stored.getJsonObject(field.group());
      JsonValue value = holder == null ? null : holder.get(field.name());
      if (value != null) {
        typed.put(field.name(), field.type().format(value));
      }
    }
    return typed;
  }

  /** The needs of some degree that an installation's sensors do not meet. */
  public List<SensorNeed> unmet(Installation installation, SensorNeed.Degree degree) {
    return needs.stream()
        .filter(need -> need.degree() == degree && !need.met().test(installation))
        .toList();
  }

  public boolean hasEssentials(Installation installation) {
    return unmet(installation, SensorNeed.Degree.ESSENTIAL).isEmpty();
  }

  /** Why findings are skipped. While an essential sensor is missing, that is the one reason. */
  public List<String> skipped(Installation installation) {
    Function<SensorNeed.Degree, List<String>> reasons =
        degree ->
            unmet(installation, degree).stream().map(need -> text("need." + need.name())).toList();
    return hasEssentials(installation)
        ? reasons.apply(SensorNeed.Degree.WANTED)
        : List.of(String.join(" ", reasons.apply(SensorNeed.Degree.ESSENTIAL)));
  }

  /** All that decides how the readings that it can use are understood, in a fixed order. */
  public Stream<String> sensorMeanings(Installation installation) {
    return needs.stream()
        .flatMap(need -> need.quantities().stream())
        .distinct()
        .flatMap(quantity -> installation.sensors(quantity).stream())
        .map(Sensor::meaning)
        .sorted();
  }

  /** The address of an installation's page, without its parameters. */
  public String page() {
    return is(Trait.OWN_PAGE)
        ? "/" + type.toLowerCase(Locale.ROOT).replace('_', '-')
        : "/installation";
  }

  public String text(String key, Object... arguments) {
    return (texts.has(key) ? texts : SHARED).text(key, arguments);
  }

  private String textOr(String key, String otherwise) {
    return texts.has(key) || SHARED.has(key) ? text(key) : otherwise;
  }

  public String name() {
    return textOr("kind.name", type);
  }

  /** With its unit. */
  public String label(Field field) {
    String label = text("field." + field.name());
    return field.unit().isEmpty() ? label : label + " (" + field.unit() + ")";
  }

  public String hint(Field field) {
    return textOr("field." + field.name() + ".hint", "");
  }

  /** What the example sheet has in it, or empty. */
  public String example(Field field) {
    return textOr("field." + field.name() + ".example", "");
  }

  /** An empty name is that of choosing nothing. */
  public String choiceLabel(Field field, String choice) {
    return textOr("field." + field.name() + "." + (choice.isEmpty() ? "none" : choice), choice);
  }
}

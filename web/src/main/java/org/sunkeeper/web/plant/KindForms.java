package org.sunkeeper.web.plant;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.kinds.Field;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.plant.KindCatalogue;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

/** The kinds' descriptions, as forms need them. */
@Named
@RequestScoped
public class KindForms {
  /** Where the form of a kind that does not describe its fields keeps them. */
  private static final String UNDESCRIBED = "specification";

  /** Where a form keeps a document with its earlier periods. */
  private static final String EARLIER = "earlier";

  @Inject KindCatalogue catalogue;
  @Inject Texts texts;

  private List<KindDescription> all = List.of();
  private List<KindDescription> offered = List.of();

  @PostConstruct
  void load() {
    all = catalogue.all();
    offered = all.stream().filter(kind -> !kind.isSilent()).toList();
  }

  /** Those that a form can register, the usual one first. */
  public List<KindDescription> getOffered() {
    return offered;
  }

  public KindDescription offeredOrUsual(String type) {
    return offered.stream()
        .filter(kind -> kind.type().equals(type))
        .findFirst()
        .orElse(offered.get(0));
  }

  public KindDescription of(Map<String, String> form) {
    return all.stream()
        .filter(kind -> kind.type().equals(form.get("type")))
        .findFirst()
        .orElseThrow();
  }

  public String text(KindDescription kind, String key) {
    return kind.text(key);
  }

  /** Whether a choice in it decides which other fields there are. */
  public boolean replacesOthers(KindDescription kind, Field field) {
    return kind.fields().stream()
        .anyMatch(other -> other.replacedBy().contains(field.owner()) && field.group().isEmpty());
  }

  public boolean shows(Map<String, String> form, Field field) {
    return of(form).fields().stream()
        .noneMatch(
            other ->
                field.replacedBy().contains(other.owner())
                    && !Forms.text(form, other.name()).isBlank());
  }

  /** Those that a form shows at once, or those that it keeps folded away. */
  public List<Field> fields(KindDescription kind, boolean rare) {
    return kind.fields().stream().filter(field -> field.rare() == rare).toList();
  }

  public boolean hasRare(Map<String, String> form) {
    return fields(of(form), true).stream()
        .anyMatch(field -> !Forms.text(form, field.name()).isBlank());
  }

  /** For a row of the editor's table. */
  public String summary(Map<String, String> form) {
    KindDescription kind = of(form);
    return kind.fields().stream()
        .filter(
            field ->
                (field.required() || field.rare())
                    && shows(form, field)
                    && !Forms.text(form, field.name()).isBlank())
        .map(field -> kind.label(field) + " " + form.get(field.name()))
        .collect(Collectors.joining(" · "));
  }

  /** Whether a sheet must have it, and which names it may hold. */
  public String rule(Field field) {
    String presence =
        !field.required() || !field.group().isEmpty()
            ? texts.get("bulk.optional")
            : field.replacedBy().isEmpty()
                ? texts.get("bulk.required")
                : texts.get("bulk.unless", String.join(" or ", field.replacedBy()));
    return field.type().choices().isEmpty()
        ? presence
        : presence + ": " + String.join(", ", field.type().choices());
  }

  Map<String, String> form(JsonObject installation) {
    Map<String, String> form = Forms.fromJson(installation);
    KindDescription kind = of(form);
    form.putAll(
        kind.isSilent() ? Map.of(UNDESCRIBED, installation.toString()) : kind.format(installation));
    if (installation.containsKey(EARLIER)) {
      form.put(EARLIER, installation.toString());
    }
    return form;
  }

  JsonObjectBuilder document(Map<String, String> form) {
    KindDescription kind = of(form);
    JsonObjectBuilder document =
        kind.isSilent()
            ? JSON.createObjectBuilder(JsonText.object(Forms.text(form, UNDESCRIBED)))
            : kind.parse(form, Forms::number);
    kind.fields().stream()
        .filter(field -> !shows(form, field))
        .forEach(field -> document.remove(field.name()));
    Stream.of("key", "name", "type").forEach(name -> document.add(name, Forms.text(form, name)));
    return form.containsKey(EARLIER) ? document.add(EARLIER, earlier(form)) : document;
  }

  private static JsonArray earlier(Map<String, String> form) {
    return form.containsKey(EARLIER)
        ? JsonText.object(Forms.text(form, EARLIER)).getJsonArray(EARLIER)
        : JsonValue.EMPTY_JSON_ARRAY;
  }

  /** How it was built before each of its changes, oldest first. */
  public List<String> changes(Map<String, String> form) {
    return earlier(form).getValuesAs(JsonObject.class).stream()
        .map(
            before ->
                texts.get(
                    "editor.until",
                    texts.date(LocalDate.parse(before.getString("until"))),
                    summary(
                        form(
                            JSON.createObjectBuilder(before)
                                .add("type", Forms.text(form, "type"))
                                .build()))))
        .toList();
  }

  /** Its fields of today then hold for the period before that change too. */
  public void forgetLastChange(Map<String, String> form) {
    JsonArray earlier = earlier(form);
    form.put(
        EARLIER,
        JSON.createObjectBuilder()
            .add(
                EARLIER,
                JSON.createArrayBuilder(earlier.subList(0, Math.max(0, earlier.size() - 1))))
            .build()
            .toString());
  }
}

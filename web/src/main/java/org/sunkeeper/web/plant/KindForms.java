package org.sunkeeper.web.plant;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.util.List;
import java.util.Map;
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
    return kind.fields().stream().anyMatch(other -> other.replacedBy().equals(field.name()));
  }

  public boolean shows(Map<String, String> form, Field field) {
    return field.replacedBy().isEmpty() || Forms.text(form, field.replacedBy()).isEmpty();
  }

  /** Whether a sheet must have it, and which names it may hold. */
  public String rule(Field field) {
    String presence =
        !field.required()
            ? texts.get("bulk.optional")
            : field.replacedBy().isEmpty()
                ? texts.get("bulk.required")
                : texts.get("bulk.unless", field.replacedBy());
    return field.type().choices().isEmpty()
        ? presence
        : presence + ": " + String.join(", ", field.type().choices());
  }

  Map<String, String> form(JsonObject installation) {
    Map<String, String> form = Forms.fromJson(installation);
    KindDescription kind = of(form);
    form.putAll(
        kind.isSilent() ? Map.of(UNDESCRIBED, installation.toString()) : kind.format(installation));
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
    return document;
  }
}

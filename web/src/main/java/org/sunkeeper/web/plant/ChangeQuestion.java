package org.sunkeeper.web.plant;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.web.frame.Forms;

/**
 * The site editor's question of whether new fields are a correction, or a change from a date on.
 */
public final class ChangeQuestion implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_NAMED = 5;

  /** The names of the installations that it is about, by their keys. */
  private final Map<String, String> edited;

  private final Map<String, String> form = new HashMap<>();
  private boolean answered;
  private boolean dated;

  ChangeQuestion(Map<String, String> edited) {
    this.edited = edited;
  }

  /** Whether someone has answered it for just these. */
  boolean settles(Map<String, String> others) {
    return answered && edited.keySet().equals(others.keySet());
  }

  void answer(boolean fromADate) {
    answered = true;
    dated = fromADate;
    if (dated && Forms.text(form, "changedOn").isBlank()) {
      answered = false;
      throw Refusal.invalidField(
          "changedOn", Bundle.beside(ChangeQuestion.class).text("change.needsDate"));
    }
  }

  /** The document, with the date at each of its installations. */
  JsonObject applyTo(JsonObject document) {
    JsonArrayBuilder installations = JSON.createArrayBuilder();
    document
        .getJsonArray("installations")
        .getValuesAs(JsonObject.class)
        .forEach(
            one ->
                installations.add(
                    dated && edited.containsKey(one.getString("key"))
                        ? JSON.createObjectBuilder(one)
                            .add("changedOn", Forms.text(form, "changedOn"))
                            .build()
                        : one));
    return JSON.createObjectBuilder(document).add("installations", installations).build();
  }

  public String text(String key) {
    return Bundle.beside(ChangeQuestion.class)
        .text(
            "change." + key,
            edited.values().stream().limit(MOST_NAMED).collect(Collectors.joining(", ")),
            Math.max(0, edited.size() - MOST_NAMED));
  }

  public Map<String, String> getForm() {
    return form;
  }
}

package org.sunkeeper.web.models;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.models.ModelCard;

/** A model version as the routes answer it. Its window's end is exclusive, like every other. */
public final class ModelDocument {
  private ModelDocument() {}

  public static JsonObject write(ModelCard card) {
    LocalDate lastDay = card.lastDay();
    return JSON.createObjectBuilder()
        .add("version", card.version())
        .add("inUse", card.inUse())
        .add("pinned", card.pinned())
        .add("createdAt", card.createdAt().toString())
        .add("basis", card.basis().name())
        .add("from", date(card.firstDay()))
        .add("heldOutFrom", date(card.firstHeldOutDay()))
        .add("to", date(lastDay == null ? null : lastDay.plusDays(1)))
        .add("usableDays", card.usableDays())
        .add("seed", card.seed())
        .add("settings", card.settings())
        .add("scores", card.scores())
        .add("libraries", card.libraries())
        .build();
  }

  private static JsonValue date(@Nullable LocalDate date) {
    return date == null ? JsonValue.NULL : JSON.createValue(date.toString());
  }
}

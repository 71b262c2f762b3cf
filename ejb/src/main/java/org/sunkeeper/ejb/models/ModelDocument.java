package org.sunkeeper.ejb.models;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.models.Provenance;

/** A model version as the routes answer it. Its window's end is exclusive, like every other. */
public final class ModelDocument {
  private ModelDocument() {}

  public static JsonObject of(ModelVersion version) {
    Provenance provenance = version.provenance();
    LocalDate lastDay = provenance.lastDay();
    return JSON.createObjectBuilder()
        .add("version", version.number())
        .add("inUse", version.inUse())
        .add("pinned", version.pinned())
        .add("createdAt", version.createdAt().truncatedTo(ChronoUnit.SECONDS).toString())
        .add("basis", provenance.basis().name())
        .add("from", date(provenance.firstDay()))
        .add("heldOutFrom", date(provenance.firstHeldOutDay()))
        .add("to", date(lastDay == null ? null : lastDay.plusDays(1)))
        .add("usableDays", provenance.usableDays())
        .add("seed", provenance.seed())
        .add("settings", JsonText.object(provenance.settings()))
        .add("scores", JsonText.object(provenance.scores()))
        .add("libraries", JsonText.object(provenance.libraries()))
        .build();
  }

  private static JsonValue date(@Nullable LocalDate date) {
    return date == null ? JsonValue.NULL : JSON.createValue(date.toString());
  }
}

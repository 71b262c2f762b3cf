package org.sunkeeper.ejb.models;

import jakarta.json.JsonObject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.models.Provenance;

/**
 * A model version without its content. A model that learned from no history has no days.
 *
 * @param settings these and the scores have the shape that the model's kind gave them
 */
public record ModelCard(
    int version,
    boolean inUse,
    boolean pinned,
    Instant createdAt,
    Basis basis,
    @Nullable LocalDate firstDay,
    @Nullable LocalDate firstHeldOutDay,
    @Nullable LocalDate lastDay,
    int usableDays,
    long seed,
    JsonObject settings,
    JsonObject scores,
    JsonObject libraries) {

  public static ModelCard of(ModelVersion version) {
    Provenance provenance = version.provenance();
    return new ModelCard(
        version.number(),
        version.inUse(),
        version.pinned(),
        version.createdAt().truncatedTo(ChronoUnit.SECONDS),
        provenance.basis(),
        provenance.firstDay(),
        provenance.firstHeldOutDay(),
        provenance.lastDay(),
        provenance.usableDays(),
        provenance.seed(),
        JsonText.object(provenance.settings()),
        JsonText.object(provenance.scores()),
        JsonText.object(provenance.libraries()));
  }
}

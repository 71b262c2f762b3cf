package org.sunkeeper.ejb.faults;

import static java.util.Objects.requireNonNull;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.History;
import org.sunkeeper.analytics.faults.State;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.models.Provenance;

/**
 * What a page says about the model that judges an array.
 *
 * @param learned null while the array is judged by its nameplate
 */
public record ModelFacts(
    int version,
    FaultClass smallest,
    double smallestShare,
    boolean countsExactly,
    int daysCollected,
    @Nullable Learned learned) {

  /**
   * A trained model's data and held-out scores.
   *
   * @param neverAbove the best share of its nameplate, for an array that was never seen healthy
   */
  public record Learned(
      Days learnedFrom,
      Days heldOut,
      Basis basis,
      String thermometer,
      double classAccuracy,
      double powerError,
      @Nullable Double neverAbove) {}

  public int daysNeeded() {
    return History.DAYS_NEEDED;
  }

  static ModelFacts of(ModelVersion version, PvArray array, LongSupplier judgedDays) {
    Provenance provenance = version.provenance();
    JsonObject settings = JsonText.object(provenance.settings());
    JsonObject smallestClass = settings.getJsonObject(FaultModels.SMALLEST_CLASS);
    FaultClass smallest =
        new FaultClass(
            State.valueOf(smallestClass.getString("kind")), smallestClass.getInt("count"));
    Learned learned = provenance.hasHistory() ? learned(provenance, settings) : null;
    return new ModelFacts(
        version.number(),
        smallest,
        smallest.lossShare(array),
        settings.getBoolean(FaultModels.COUNTS_EXACTLY),
        learned == null ? (int) judgedDays.getAsLong() : provenance.usableDays(),
        learned);
  }

  private static Learned learned(Provenance provenance, JsonObject settings) {
    Fields scores = Fields.of(JsonText.object(provenance.scores()));
    LocalDate firstHeldOut = requireNonNull(provenance.firstHeldOutDay());
    JsonNumber neverAbove = settings.getJsonNumber(FaultModels.NEVER_HEALTHY_LEVEL);
    return new Learned(
        new Days(requireNonNull(provenance.firstDay()), firstHeldOut.minusDays(1)),
        new Days(firstHeldOut, requireNonNull(provenance.lastDay())),
        provenance.basis(),
        settings.getString(FaultModels.THERMOMETER),
        scores.number(FaultModels.CLASS_ACCURACY),
        scores.number(FaultModels.POWER_ERROR),
        neverAbove == null ? null : neverAbove.doubleValue());
  }
}

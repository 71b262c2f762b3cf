package org.sunkeeper.ejb.trough;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.trough.Loop;
import org.sunkeeper.analytics.trough.OperatingRange;
import org.sunkeeper.analytics.trough.TroughModel;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.models.Provenance;

/**
 * What the model's page says of the version that a loop uses.
 *
 * @param calibratedOn null while it rests on the collector's published curves
 * @param outletRmseC on held-out samples, or NaN without a calibration
 */
public record LoopModelFacts(
    int version,
    Basis basis,
    TroughModel model,
    OperatingRange range,
    double anfisRmseC,
    @Nullable Days calibratedOn,
    double outletRmseC) {

  static LoopModelFacts of(ModelVersion version, Loop loop) {
    Provenance provenance = version.provenance();
    Fields scores = Fields.of(JsonText.object(provenance.scores()));
    boolean calibrated = provenance.hasHistory();
    return new LoopModelFacts(
        version.number(),
        provenance.basis(),
        TroughModel.fromBytes(version.content()),
        OperatingRange.of(loop),
        scores.number(TroughModels.ANFIS_ERROR),
        calibrated
            ? new Days(requireNonNull(provenance.firstDay()), requireNonNull(provenance.lastDay()))
            : null,
        calibrated ? scores.number(TroughModels.OUTLET_ERROR) : Double.NaN);
  }
}

package org.sunkeeper.ejb.heater;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.sunkeeper.analytics.heater.Estimate;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.heater.HeaterModel;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.UploadedTables;

/** Estimates for heaters that need not be registered, and so belong to no site. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class HeaterEstimates {
  private static final Bundle TEXTS = Bundle.beside(HeaterEstimates.class);
  public static final long LARGEST_SHEET_BYTES = 64L << 20;

  /** About the change that a technician might wonder about, for each figure. */
  private static final double[] STEPS = {100, 2, 5, 10, 0.2, 5, 2};

  @Inject HeaterModels models;

  public record Answer(Estimate estimate, Basis basis, int modelVersion, List<String> warnings) {}

  /** What one figure, changed to another value, would add to each result. */
  public record Change(
      Figure figure,
      double value,
      double collectionRate,
      double lossCoefficient,
      boolean inRange) {}

  public Answer estimate(Request<HeaterDesign> request) {
    double[] figures = request.get().figures();
    Estimator estimator = models.inUse();
    Estimate estimate = estimator.model().estimate(List.of(figures)).get(0);
    return new Answer(
        estimate, estimator.basis(), estimator.version(), estimator.warnings(figures, estimate));
  }

  /** Each figure a step lower and a step higher, where that is possible. */
  public List<Change> changes(Request<HeaterDesign> request) {
    double[] figures = request.get().figures();
    HeaterModel model = models.inUse().model();
    Estimate before = model.estimate(List.of(figures)).get(0);
    List<Change> changes = new ArrayList<>();
    for (Figure figure : Figure.ROOF) {
      for (int direction : new int[] {-1, 1}) {
        double[] changed = figures.clone();
        double value =
            Math.round(1000 * (figures[figure.index()] + direction * STEPS[figure.index()]))
                / 1000.0;
        changed[figure.index()] = value;
        if (value >= figure.least() && value <= figure.most()) {
          Estimate after = model.estimate(List.of(changed)).get(0);
          changes.add(
              new Change(
                  figure,
                  value,
                  after.collectionRate().value() - before.collectionRate().value(),
                  after.lossCoefficient().value() - before.lossCoefficient().value(),
                  !after.outside().contains(figure)));
        }
      }
    }
    return changes;
  }

  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public EstimatedSheet estimateAll(InputStream content) {
    return UploadedTables.read(
        content, HeaterEstimates::checkSize, tables -> EstimatedSheet.of(tables, models.inUse()));
  }

  public static void checkSize(long bytes) {
    if (bytes > LARGEST_SHEET_BYTES) {
      throw Refusal.because(
          Refusal.Reason.TOO_LARGE, TEXTS.text("sheet.tooLarge", LARGEST_SHEET_BYTES >> 20));
    }
  }
}

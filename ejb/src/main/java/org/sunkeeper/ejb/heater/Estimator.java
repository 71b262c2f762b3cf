package org.sunkeeper.ejb.heater;

import java.util.ArrayList;
import java.util.List;
import org.sunkeeper.analytics.heater.Estimate;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.heater.HeaterModel;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.figures.Figures;

/** The model version in use, ready to answer. */
public record Estimator(int version, Basis basis, HeaterModel model) {
  private static final Bundle TEXTS = Bundle.beside(Estimator.class);

  /** Each names its figure in words and as the documents do. */
  public List<String> warnings(double[] figures, Estimate estimate) {
    List<String> warnings = new ArrayList<>();
    for (Figure figure : estimate.outside()) {
      warnings.add(
          TEXTS.text(
              "warning.outsideRange",
              figure.label(),
              figure.field(),
              Figures.brief(figures[figure.index()]),
              Figures.brief(model.experience().least()[figure.index()]),
              (Figures.brief(model.experience().most()[figure.index()]) + " " + figure.unit())
                  .strip()));
    }
    if (estimate.unusual()) {
      warnings.add(TEXTS.text("warning.unusual"));
    }
    return warnings;
  }
}

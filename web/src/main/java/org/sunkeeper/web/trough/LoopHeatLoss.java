package org.sunkeeper.web.trough;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.stream.JsonGenerator;
import jakarta.ws.rs.core.Response;
import org.sunkeeper.analytics.trough.DayFit;
import org.sunkeeper.analytics.trough.LoopDay;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.trough.LoopDesign;
import org.sunkeeper.ejb.trough.LoopFindings;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.plant.HeatLossAnswer;

/** A loop's sunny days. */
@ApplicationScoped
public class LoopHeatLoss implements HeatLossAnswer {
  @Inject LoopFindings loops;

  @Override
  public String type() {
    return LoopDesign.TYPE;
  }

  @Override
  public Response heatLoss(String site, String installation, TimeSpan.Bounds bounds) {
    return Answers.list(loops.fitted(site, installation, bounds).stream(), LoopHeatLoss::write);
  }

  private static void write(JsonGenerator out, LoopDay day) {
    DayFit fit = requireNonNull(day.fit());
    out.write("date", day.date().toString());
    out.write("lossWPerM", Answers.number(fit.lossWPerM()));
    out.write("opticalEfficiency", Answers.number(fit.efficiency()));
    out.write("lossErrorWPerM", Answers.number(fit.knowsLoss() ? fit.lossErrorWPerM() : null));
    out.write("opticalEfficiencyError", Answers.number(fit.efficiencyError()));
  }
}

package org.sunkeeper.web.plant;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.stream.JsonGenerator;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.sunkeeper.analytics.heater.HeaterDay;
import org.sunkeeper.analytics.heater.Measured;
import org.sunkeeper.analytics.trough.DayFit;
import org.sunkeeper.analytics.trough.LoopDay;
import org.sunkeeper.ejb.heater.HeaterFindings;
import org.sunkeeper.ejb.trough.LoopFindings;
import org.sunkeeper.web.api.Answers;

/** Loops and heaters answer at one address, each in its own terms. */
@Path("sites/{site}/installations/{installation}")
@RequestScoped
public class HeatLossRoute {
  @Inject LoopFindings loops;
  @Inject HeaterFindings heaters;

  @GET
  @Path("heat-loss")
  public Response heatLoss(
      @PathParam("site") String site,
      @PathParam("installation") String installation,
      @Context UriInfo uri) {
    List<LoopDay> fitted = loops.fitted(site, installation, Answers.bounds(uri));
    return fitted.isEmpty()
        ? Answers.list(
            heaters.days(site, installation, Answers.bounds(uri)).stream()
                .filter(day -> day.night() != null && day.night().usable()),
            HeatLossRoute::write)
        : Answers.list(fitted.stream(), HeatLossRoute::write);
  }

  private static void write(JsonGenerator out, HeaterDay day) {
    Measured night = requireNonNull(day.night());
    out.write("date", day.date().toString());
    out.write("coefficientWPerM3K", Answers.number(night.value()));
    out.write("errorWPerM3K", Answers.number(night.error()));
    out.write("quietHours", Answers.number(night.hours()));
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

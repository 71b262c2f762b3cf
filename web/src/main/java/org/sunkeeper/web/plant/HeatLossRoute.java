package org.sunkeeper.web.plant;

import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.InstallationReports;
import org.sunkeeper.web.api.Answers;

/** A kind that has no heat loss gives an empty list. */
@Path("sites/{site}/installations/{installation}")
@RequestScoped
public class HeatLossRoute {
  @Inject InstallationReports installations;
  @Inject Instance<HeatLossAnswer> answers;

  @GET
  @Path("heat-loss")
  public Response heatLoss(
      @PathParam("site") String site,
      @PathParam("installation") String installation,
      @Context UriInfo uri) {
    String type = installations.typeOf(site, installation);
    TimeSpan.Bounds bounds = Answers.bounds(uri);
    return answers.stream()
        .filter(answer -> answer.type().equals(type))
        .findFirst()
        .map(answer -> answer.heatLoss(site, installation, bounds))
        .orElseGet(() -> Answers.documents(List.of()));
  }
}

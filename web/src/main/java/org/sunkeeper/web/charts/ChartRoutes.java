package org.sunkeeper.web.charts;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import org.sunkeeper.ejb.charts.ChartChoice;
import org.sunkeeper.ejb.charts.Explorer;
import org.sunkeeper.web.api.Answers;

@Path("sites/{site}/chart")
@RequestScoped
public class ChartRoutes {
  static final String CSV = "text/csv; charset=UTF-8";

  @Inject Explorer explorer;

  @PathParam("site")
  String site;

  @GET
  public Response chart(@Context UriInfo uri) {
    return Answers.json(
        ChartDocument.of(explorer.chart(site, ChartChoice.of(uri.getQueryParameters()))));
  }

  @GET
  @Path("values.csv")
  public Response table(@Context UriInfo uri) {
    return Response.ok(
            (StreamingOutput)
                explorer.table(site, ChartChoice.of(uri.getQueryParameters()))::writeTo,
            CSV)
        .build();
  }
}

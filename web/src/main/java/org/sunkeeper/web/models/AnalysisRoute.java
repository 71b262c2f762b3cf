package org.sunkeeper.web.models;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.models.Analyses;
import org.sunkeeper.web.jobs.JobRoutes;

@Path("sites/{site}/analysis")
@RequestScoped
public class AnalysisRoute {
  @Inject Analyses analyses;
  @Inject JobRoutes jobs;

  @POST
  public Response analyse(
      @PathParam("site") String site, @QueryParam("wait") @Nullable String wait) {
    return jobs.answer(wait, () -> analyses.analysis(site));
  }
}

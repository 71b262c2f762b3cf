package org.sunkeeper.web.models;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.models.Analyses;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.jobs.JobRoutes;

@Path("sites/{site}/installations/{installation}")
@RequestScoped
public class ModelRoutes {
  @Inject Analyses analyses;
  @Inject JobRoutes jobs;

  @PathParam("site")
  String site;

  @PathParam("installation")
  String installation;

  @POST
  @Path("training")
  public Response train(@QueryParam("wait") @Nullable String wait, InputStream body) {
    return jobs.answer(
        wait,
        () ->
            analyses
                .training(site, installation, Request.of(JsonText.read(body), ModelRoutes::bounds))
                .map(ModelDocument::write));
  }

  @GET
  @Path("models")
  public Response models() {
    return Answers.documents(
        analyses.models(site, installation).stream().map(ModelDocument::write).toList());
  }

  private static TimeSpan.Bounds bounds(Fields fields) {
    return new TimeSpan.Bounds(
        fields.optionalText("from").orElse(null), fields.optionalText("to").orElse(null));
  }
}

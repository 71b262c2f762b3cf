package org.sunkeeper.web.models;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.models.Analyses;
import org.sunkeeper.ejb.models.AnalysisResult;
import org.sunkeeper.web.jobs.JobRoutes;

@Path("sites/{site}/analysis")
@RequestScoped
public class AnalysisRoute {
  @Inject Analyses analyses;
  @Inject JobRoutes jobs;

  @POST
  public Response analyse(
      @PathParam("site") String site, @QueryParam("wait") @Nullable String wait) {
    return jobs.answer(wait, () -> analyses.analysis(site).map(AnalysisRoute::document));
  }

  private static JsonObject document(AnalysisResult result) {
    JsonArrayBuilder analysed = JSON.createArrayBuilder();
    result
        .analysed()
        .forEach(
            one ->
                analysed.add(
                    JSON.createObjectBuilder()
                        .add("installation", one.installation())
                        .add(
                            "modelVersion",
                            one.modelVersion()
                                .<JsonValue>map(JSON::createValue)
                                .orElse(JsonValue.NULL))));
    JsonArrayBuilder skipped = JSON.createArrayBuilder();
    result
        .skipped()
        .forEach(
            one ->
                skipped.add(
                    JSON.createObjectBuilder()
                        .add("installation", one.installation())
                        .add("reason", one.reason())));
    return JSON.createObjectBuilder().add("analysed", analysed).add("skipped", skipped).build();
  }
}

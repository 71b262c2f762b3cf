package org.sunkeeper.web.readings;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.sunkeeper.ejb.corrections.Corrections;
import org.sunkeeper.ejb.corrections.SpanChoice;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.web.api.Answers;

@Path("sites/{site}/sensors/{sensor}")
@RequestScoped
public class CorrectionRoutes {
  @Inject Corrections corrections;

  @PathParam("site")
  String site;

  @PathParam("sensor")
  String sensor;

  @DELETE
  public void removeSensor() {
    corrections.removeSensor(site, sensor);
  }

  @GET
  @Path("exclusions")
  public Response exclusions() {
    return Answers.documents(
        corrections.exclusions(site, sensor).stream().map(CorrectionRoutes::document).toList());
  }

  @POST
  @Path("exclusions")
  public Response exclude(InputStream body) {
    return Answers.json(
        document(
            corrections.exclude(
                site, sensor, Request.timed(JsonText.read(body), SpanChoice::read))));
  }

  @DELETE
  @Path("exclusions/{id}")
  public void include(@PathParam("id") long id) {
    corrections.include(site, sensor, id);
  }

  private static JsonObject document(Corrections.Excluded excluded) {
    return JSON.createObjectBuilder()
        .add("id", excluded.id())
        .add("from", Answers.iso(excluded.from()))
        .add("to", Answers.iso(excluded.to()))
        .add("reason", excluded.reason())
        .add("excludedBy", excluded.excludedBy())
        .add("excludedAt", Answers.iso(excluded.excludedAt()))
        .build();
  }
}

package org.sunkeeper.web.cleaning;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.cleaning.Labels;
import org.sunkeeper.ejb.cleaning.NewLabel;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.washes.WashDetectors;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.jobs.JobRoutes;
import org.sunkeeper.web.models.ModelDocument;

/** People's labels, and the wash detectors that learn from them. */
@Path("sites/{site}/installations/{installation}")
@RequestScoped
public class LabelRoutes {
  @Inject Labels labels;
  @Inject WashDetectors detectors;
  @Inject JobRoutes jobs;

  @PathParam("site")
  String site;

  @PathParam("installation")
  String installation;

  @GET
  @Path("cleaning-labels")
  public Response all() {
    return Answers.documents(
        labels.all(site, installation).stream().map(LabelRoutes::document).toList());
  }

  @POST
  @Path("cleaning-labels")
  public Response put(InputStream body) {
    return Answers.json(
        document(
            labels.put(site, installation, Request.timed(JsonText.read(body), NewLabel::read))));
  }

  @DELETE
  @Path("cleaning-labels/{id}")
  public void remove(@PathParam("id") long id) {
    labels.remove(site, installation, id);
  }

  @POST
  @Path("wash-training")
  public Response train(@QueryParam("wait") @Nullable String wait) {
    return jobs.answer(
        wait, () -> detectors.training(site, installation).map(ModelDocument::write));
  }

  @GET
  @Path("wash-models")
  public Response models() {
    return Answers.documents(
        detectors.models(site, installation).stream().map(ModelDocument::write).toList());
  }

  private static JsonObject document(Labels.Shown label) {
    return JSON.createObjectBuilder()
        .add("id", label.id())
        .add("time", Answers.iso(label.time()))
        .add("cleaning", label.cleaning())
        .add("cause", label.cause().name())
        .add("labelledBy", label.labelledBy())
        .build();
  }
}

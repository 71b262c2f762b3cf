package org.sunkeeper.web.curtailment;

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
import org.sunkeeper.ejb.curtailment.Curtailments;
import org.sunkeeper.ejb.curtailment.NewCurtailment;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.web.api.Answers;

@Path("sites/{site}/curtailments")
@RequestScoped
public class CurtailmentRoutes {
  @Inject Curtailments curtailments;

  @PathParam("site")
  String site;

  @GET
  public Response all() {
    return Answers.documents(
        curtailments.all(site).stream().map(CurtailmentRoutes::document).toList());
  }

  @POST
  public Response add(InputStream body) {
    return Answers.json(
        document(curtailments.add(site, Request.timed(JsonText.read(body), NewCurtailment::read))));
  }

  @DELETE
  @Path("{id}")
  public void remove(@PathParam("id") long id) {
    curtailments.remove(site, id);
  }

  private static JsonObject document(Curtailments.Entered span) {
    return JsonText.JSON
        .createObjectBuilder()
        .add("id", span.id())
        .add("limitPercent", Answers.number(span.limitPercent()))
        .add("from", Answers.iso(span.from()))
        .add("to", Answers.iso(span.to()))
        .add(
            "installation",
            Answers.text(span.installationKey().isEmpty() ? null : span.installationKey()))
        .add("reason", span.reason())
        .add("enteredBy", span.enteredBy())
        .build();
  }
}

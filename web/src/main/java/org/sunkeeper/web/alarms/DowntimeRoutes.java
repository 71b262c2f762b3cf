package org.sunkeeper.web.alarms;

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
import org.sunkeeper.ejb.alarms.DowntimePlans;
import org.sunkeeper.ejb.alarms.NewDowntime;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.web.api.Answers;

@Path("sites/{site}/downtimes")
@RequestScoped
public class DowntimeRoutes {
  @Inject DowntimePlans plans;

  @PathParam("site")
  String site;

  @GET
  public Response all() {
    return Answers.documents(plans.all(site).stream().map(DowntimeRoutes::document).toList());
  }

  @POST
  public Response add(InputStream body) {
    return Answers.json(
        document(plans.add(site, Request.timed(JsonText.read(body), NewDowntime::read))));
  }

  @DELETE
  @Path("{id}")
  public void remove(@PathParam("id") long id) {
    plans.remove(site, id);
  }

  private static JsonObject document(DowntimePlans.Planned planned) {
    return JSON.createObjectBuilder()
        .add("id", planned.id())
        .add(
            "installation",
            Answers.text(planned.installationKey().isEmpty() ? null : planned.installationKey()))
        .add("from", Answers.iso(planned.from()))
        .add("to", Answers.iso(planned.to()))
        .add("reason", planned.reason())
        .add("plannedBy", planned.plannedBy())
        .build();
  }
}

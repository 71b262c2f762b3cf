package org.sunkeeper.web.faults.registration;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.sunkeeper.ejb.faults.RegistrationNotice;
import org.sunkeeper.ejb.faults.RegistrationNotices;
import org.sunkeeper.web.api.Answers;

@Path("sites/{site}/installations/{installation}/registration")
@RequestScoped
public class RegistrationRoutes {
  @Inject RegistrationNotices notices;

  @PathParam("site")
  String site;

  @PathParam("installation")
  String installation;

  @GET
  public Response report() {
    return answer(notices.of(site, installation));
  }

  @POST
  @Path("notices/{id}/mend")
  public Response mend(@PathParam("id") String id) {
    return answer(notices.mend(site, installation, id));
  }

  private static Response answer(RegistrationNotices.Report report) {
    JsonArrayBuilder list = JSON.createArrayBuilder();
    for (RegistrationNotice notice : report.notices()) {
      list.add(
          JSON.createObjectBuilder()
              .add("id", notice.id())
              .add("kind", notice.kind().name())
              .add("finding", notice.finding())
              .add("advice", notice.advice())
              .add("mend", Answers.text(notice.mend()))
              .add("zone", Answers.text(notice.zone())));
    }
    return Answers.json(
        JSON.createObjectBuilder()
            .add("shape", Answers.text(report.shape()))
            .add("lastDay", Answers.text(report.lastDay()))
            .add("summary", report.summary())
            .add("notices", list)
            .build());
  }
}

package org.sunkeeper.web.upkeep;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.upkeep.Chores;
import org.sunkeeper.ejb.upkeep.Schedule;
import org.sunkeeper.web.api.Answers;

@Path("schedule")
@RequestScoped
public class ScheduleRoutes {
  @Inject Chores chores;

  @GET
  public Response all() {
    return Answers.documents(chores.all().stream().map(ScheduleRoutes::document).toList());
  }

  @PATCH
  @Path("{job}")
  public void change(@PathParam("job") String job, InputStream body) {
    chores.change(job, JsonText.read(body));
  }

  @POST
  @Path("{job}/run")
  public void run(@PathParam("job") String job) {
    chores.runNow(job);
  }

  private static JsonObject document(Chores.Listed chore) {
    JsonArrayBuilder runs = JSON.createArrayBuilder();
    chore
        .runs()
        .forEach(
            run ->
                runs.add(
                    JSON.createObjectBuilder()
                        .add("startedAt", run.startedAt().toString())
                        .add("lengthMs", run.lengthMs())
                        .add("node", run.node())
                        .add("failure", Answers.text(run.failure()))));
    Schedule.Entry entry = chore.entry();
    return JSON.createObjectBuilder(entry.rhythm().document())
        .add("job", entry.chore())
        .add("paused", entry.paused())
        .add("next", Answers.text(entry.next()))
        .add("runs", runs)
        .build();
  }
}

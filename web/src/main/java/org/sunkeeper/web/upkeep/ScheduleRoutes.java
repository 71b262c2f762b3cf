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
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.upkeep.JobChange;
import org.sunkeeper.ejb.upkeep.JobScheduler;
import org.sunkeeper.ejb.upkeep.ScheduledJobs;
import org.sunkeeper.web.api.Answers;

@Path("schedule")
@RequestScoped
public class ScheduleRoutes {
  @Inject ScheduledJobs scheduledJobs;

  @GET
  public Response all() {
    return Answers.documents(scheduledJobs.all().stream().map(ScheduleRoutes::document).toList());
  }

  @PATCH
  @Path("{job}")
  public void change(@PathParam("job") String job, InputStream body) {
    scheduledJobs.change(job, Request.of(JsonText.read(body), JobChange::read));
  }

  @POST
  @Path("{job}/run")
  public void run(@PathParam("job") String job) {
    scheduledJobs.runNow(job);
  }

  private static JsonObject document(ScheduledJobs.Listed job) {
    JsonArrayBuilder runs = JSON.createArrayBuilder();
    job.runs()
        .forEach(
            run ->
                runs.add(
                    JSON.createObjectBuilder()
                        .add("startedAt", run.startedAt().toString())
                        .add("lengthMs", run.lengthMs())
                        .add("node", run.node())
                        .add("failure", Answers.text(run.failure()))));
    JobScheduler.Entry entry = job.entry();
    return JSON.createObjectBuilder(entry.schedule().document())
        .add("job", entry.job())
        .add("paused", entry.paused())
        .add("next", Answers.text(entry.next()))
        .add("runs", runs)
        .build();
  }
}

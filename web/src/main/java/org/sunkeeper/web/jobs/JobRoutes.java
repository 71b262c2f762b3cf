package org.sunkeeper.web.jobs;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.jobs.JobBoard;
import org.sunkeeper.ejb.jobs.Task;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.api.Api;

@Path("jobs")
@RequestScoped
public class JobRoutes {
  @Inject JobBoard board;

  @GET
  @Path("{id}")
  public Response job(@PathParam("id") UUID id) {
    JobBoard.Report report = board.report(id);
    JsonObjectBuilder job =
        JSON.createObjectBuilder().add("state", report.state()).add("percent", report.percent());
    if (report.result() != null) {
      job.add("result", JsonText.object(report.result()));
    }
    if (report.cause() != null) {
      job.add("detail", report.cause());
    }
    return Answers.json(job.build());
  }

  /** Answers with the result if the caller waits, and otherwise with the job's address. */
  public Response answer(@Nullable String wait, Supplier<Task<JsonObject>> work) {
    if (Answers.flag("wait", wait)) {
      return Answers.json(work.get().runNow());
    }
    String address = Api.ROOT + "/jobs/" + board.start(work.get().map(JsonObject::toString));
    return Response.fromResponse(
            Answers.json(JSON.createObjectBuilder().add("job", address).build()))
        .status(Response.Status.ACCEPTED)
        .header(HttpHeaders.LOCATION, address)
        .build();
  }
}

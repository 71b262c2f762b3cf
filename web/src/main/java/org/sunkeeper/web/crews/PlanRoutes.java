package org.sunkeeper.web.crews;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.crews.Orders;
import org.sunkeeper.ejb.crews.Plans;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.jobs.JobRoutes;

@Path("plan")
@RequestScoped
public class PlanRoutes {
  @Inject Plans plans;
  @Inject Orders orders;
  @Inject JobRoutes jobs;

  @POST
  public Response plan(@QueryParam("wait") @Nullable String wait, InputStream body) {
    return jobs.answer(wait, () -> plans.plan(JsonText.read(body)));
  }

  @GET
  public Response get() {
    JsonArrayBuilder open = JSON.createArrayBuilder();
    orders.open().forEach(order -> open.add(OrderRoutes.document(order)));
    JsonArrayBuilder unplanned = JSON.createArrayBuilder();
    for (Plans.Unplanned one : plans.unplanned()) {
      unplanned.add(
          JSON.createObjectBuilder()
              .add("site", one.site().key())
              .add("installation", one.key())
              .add("reason", one.reason().name()));
    }
    return Answers.json(
        JSON.createObjectBuilder().add("orders", open).add("unplanned", unplanned).build());
  }
}

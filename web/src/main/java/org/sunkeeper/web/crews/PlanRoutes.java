package org.sunkeeper.web.crews;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.crews.OrderWarnings;
import org.sunkeeper.ejb.crews.Orders;
import org.sunkeeper.ejb.crews.PlanHorizon;
import org.sunkeeper.ejb.crews.PlanSummary;
import org.sunkeeper.ejb.crews.Plans;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.jobs.JobRoutes;

@Path("plan")
@RequestScoped
public class PlanRoutes {
  @Inject Plans plans;
  @Inject Orders orders;
  @Inject OrderWarnings warnings;
  @Inject JobRoutes jobs;

  @POST
  public Response plan(@QueryParam("wait") @Nullable String wait, InputStream body) {
    return jobs.answer(
        wait,
        () ->
            plans
                .plan(Request.of(JsonText.read(body), PlanHorizon::read))
                .map(PlanRoutes::document));
  }

  @GET
  public Response get() {
    JsonArrayBuilder open = JSON.createArrayBuilder();
    orders.open().forEach(order -> open.add(OrderRoutes.document(order, warnings)));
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

  private static JsonObject document(PlanSummary plan) {
    return JSON.createObjectBuilder()
        .add("from", plan.days().first().toString())
        .add("to", plan.days().last().plusDays(1).toString())
        .add("proposed", plan.proposed())
        .add("unplanned", plan.unplanned())
        .build();
  }
}

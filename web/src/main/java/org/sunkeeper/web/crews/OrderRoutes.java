package org.sunkeeper.web.crews;

import static org.sunkeeper.ejb.input.JsonText.JSON;
import static org.sunkeeper.web.api.Answers.number;
import static org.sunkeeper.web.api.Answers.text;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.ZoneOffset;
import java.util.List;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.crews.NewOrder;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.crews.OrderEdit;
import org.sunkeeper.ejb.crews.OrderFinish;
import org.sunkeeper.ejb.crews.OrderVersion;
import org.sunkeeper.ejb.crews.OrderWarnings;
import org.sunkeeper.ejb.crews.Orders;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.web.api.Answers;

@Path("orders")
@RequestScoped
public class OrderRoutes {
  @Inject Orders orders;
  @Inject OrderWarnings warnings;

  /** Orders are planned by the day, whatever their site's zone. */
  @GET
  public Response all(@Context UriInfo uri) {
    Days days = Answers.bounds(uri).in(ZoneOffset.UTC).days(ZoneOffset.UTC);
    return Answers.documents(
        orders.between(days).stream().map(order -> document(order, warnings)).toList());
  }

  @POST
  public Response create(InputStream body) {
    return answer(orders.create(Request.of(JsonText.read(body), NewOrder::read)));
  }

  @GET
  @Path("{id}")
  public Response get(@PathParam("id") long id) {
    return answer(orders.get(id));
  }

  @PATCH
  @Path("{id}")
  public Response edit(@PathParam("id") long id, InputStream body) {
    return answer(orders.edit(id, Request.of(JsonText.read(body), OrderEdit::read)));
  }

  @POST
  @Path("{id}/accept")
  public Response accept(@PathParam("id") long id, InputStream body) {
    return answer(orders.accept(id, Request.of(JsonText.read(body), OrderVersion::read)));
  }

  @POST
  @Path("{id}/finish")
  public Response finish(@PathParam("id") long id, InputStream body) {
    return answer(orders.finish(id, Request.timed(JsonText.read(body), OrderFinish::read)));
  }

  @POST
  @Path("{id}/cancel")
  public Response cancel(@PathParam("id") long id, InputStream body) {
    return answer(orders.cancel(id, Request.of(JsonText.read(body), OrderVersion::read)));
  }

  @POST
  @Path("{id}/reopen")
  public Response reopen(@PathParam("id") long id, InputStream body) {
    return answer(orders.reopen(id, Request.of(JsonText.read(body), OrderVersion::read)));
  }

  private Response answer(Order order) {
    return Answers.json(document(order, warnings));
  }

  static JsonObject document(Order order, OrderWarnings warnings) {
    JsonArrayBuilder history = JSON.createArrayBuilder();
    for (Order.Event event : order.history()) {
      history.add(
          JSON.createObjectBuilder()
              .add("time", Answers.iso(event.time()))
              .add("by", text(event.person()))
              .add("action", text(event.action()))
              .add("detail", event.detail()));
    }
    return JSON.createObjectBuilder()
        .add("id", order.id())
        .add("version", order.version())
        .add("site", order.site().key())
        .add("installation", order.installationKey())
        .add("crew", order.crewKey())
        .add("date", text(order.date()))
        .add("plannedDate", text(order.plannedDate()))
        .add("task", order.repair() ? "REPAIR" : "CLEANING")
        .add("hours", order.hours())
        .add("status", text(order.status()))
        .add("pinned", order.pinned())
        .add("note", order.note())
        .add("expectedGain", number(order.expectedGain()))
        .add(
            "finishedAt", text(order.finishedAt() == null ? null : Answers.iso(order.finishedAt())))
        .add("outcome", text(order.verdict() == null ? null : order.verdict().outcome()))
        .add("regainedKwh", number(order.regainedKwh()))
        .add(
            "warnings",
            JSON.createArrayBuilder(
                order.status().isOpen() ? warnings.about(order.id()) : List.of()))
        .add("history", history)
        .build();
  }
}

package org.sunkeeper.web.alarms;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.ejb.alarms.AlarmCard;
import org.sunkeeper.ejb.alarms.AlarmDesk;
import org.sunkeeper.ejb.alarms.Assignment;
import org.sunkeeper.ejb.alarms.Comment;
import org.sunkeeper.ejb.alarms.SensorMends;
import org.sunkeeper.ejb.crews.CrewBooking;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.web.api.Answers;

@Path("alarms")
@RequestScoped
public class AlarmRoutes {
  @Inject AlarmDesk desk;
  @Inject SensorMends mends;

  @GET
  public Response all(
      @QueryParam("site") @Nullable String site, @QueryParam("open") @Nullable String open) {
    String siteKey = Objects.requireNonNullElse(site, "");
    return Answers.documents(
        (Answers.flag("open", open) ? desk.open(siteKey) : desk.all(siteKey))
            .stream().map(alarm -> document(alarm).build()).toList());
  }

  @GET
  @Path("{id}")
  public Response get(@PathParam("id") long id) {
    return answer(desk.get(id));
  }

  @POST
  @Path("{id}/acknowledge")
  public Response acknowledge(@PathParam("id") long id) {
    return answer(desk.acknowledge(id));
  }

  @POST
  @Path("{id}/assign")
  public Response assign(@PathParam("id") long id, InputStream body) {
    return answer(desk.assign(id, Request.of(JsonText.read(body), Assignment::read)));
  }

  @POST
  @Path("{id}/comments")
  public Response comment(@PathParam("id") long id, InputStream body) {
    return answer(desk.comment(id, Request.of(JsonText.read(body), Comment::read)));
  }

  @POST
  @Path("{id}/order")
  public Response order(@PathParam("id") long id, InputStream body) {
    return answer(desk.order(id, Request.of(JsonText.read(body), CrewBooking::read)));
  }

  @POST
  @Path("{id}/dismiss")
  public Response dismiss(@PathParam("id") long id) {
    return answer(desk.dismiss(id));
  }

  @POST
  @Path("{id}/reopen")
  public Response reopen(@PathParam("id") long id) {
    return answer(desk.reopen(id));
  }

  @POST
  @Path("{id}/mend")
  public Response mend(@PathParam("id") long id) {
    return answer(mends.mend(id));
  }

  private Response answer(AlarmDesk.File file) {
    JsonArrayBuilder history = JSON.createArrayBuilder();
    file.history()
        .forEach(
            event ->
                history.add(
                    JSON.createObjectBuilder()
                        .add("time", Answers.iso(event.time()))
                        .add("by", Answers.text(event.person()))
                        .add("action", event.action().name())
                        .add("detail", event.detail())));
    return Answers.json(
        document(file.alarm())
            .add("mend", Answers.text(mends.offered(file.alarm()).orElse(null)))
            .add("history", history)
            .build());
  }

  private static JsonObjectBuilder document(AlarmCard alarm) {
    Problem.Account account = alarm.account();
    JsonArrayBuilder arrays = JSON.createArrayBuilder();
    for (AlarmCard.Part part : alarm.parts()) {
      arrays.add(
          JSON.createObjectBuilder()
              .add("installation", part.key())
              .add("evidence", part.evidence())
              .add("lostMoney", Answers.number(part.lostMoney()))
              .add("ongoing", part.ongoing()));
    }
    return JSON.createObjectBuilder()
        .add("id", alarm.id())
        .add("site", alarm.site().key())
        .add("kind", alarm.kind().name())
        .add("subject", alarm.subjectKey())
        .add("arrays", arrays)
        .add("severity", account.urgency().name())
        .add("state", alarm.state().name())
        .add("headline", account.headline())
        .add("advice", account.advice())
        .add("evidence", account.evidence())
        .add("start", Answers.iso(alarm.start()))
        .add("end", Answers.text(alarm.end() == null ? null : Answers.iso(alarm.end())))
        .add("lostPerDay", Answers.number(alarm.lostPerDay()))
        .add("lostMoney", Answers.number(alarm.lostMoney()))
        .add("lostKwh", Answers.number(account.lostKwh()))
        .add("currency", alarm.site().currency())
        .add("assignee", Answers.text(alarm.assignee()))
        .add("order", alarm.orderId() == null ? JsonValue.NULL : JSON.createValue(alarm.orderId()));
  }
}

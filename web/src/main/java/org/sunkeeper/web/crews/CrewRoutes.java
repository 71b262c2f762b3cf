package org.sunkeeper.web.crews;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.crews.CrewCalendars;
import org.sunkeeper.ejb.crews.CrewCard;
import org.sunkeeper.ejb.crews.CrewDays;
import org.sunkeeper.ejb.crews.CrewRegister;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.web.api.Answers;

@Path("crews")
@RequestScoped
public class CrewRoutes {
  @Inject CrewRegister crews;
  @Inject CrewDays days;
  @Inject CrewCalendars calendars;

  @GET
  public Response all() {
    return Answers.documents(crews.all().stream().map(CrewCard::document).toList());
  }

  @POST
  public Response create(InputStream body) {
    return Answers.json(crews.create(JsonText.read(body)).document());
  }

  @GET
  @Path("{crew}")
  public Response get(@PathParam("crew") String crew) {
    return Answers.json(crews.get(crew).document());
  }

  @PUT
  @Path("{crew}")
  public Response put(@PathParam("crew") String crew, InputStream body) {
    return Answers.json(crews.put(crew, JsonText.read(body)).document());
  }

  @DELETE
  @Path("{crew}")
  public void retire(@PathParam("crew") String crew) {
    crews.retire(crew);
  }

  @GET
  @Path("{crew}/day")
  public Response day(@PathParam("crew") String crew, @QueryParam("date") @Nullable String date) {
    return Answers.documents(
        days.of(crew, Times.optionalDate("date", date)).stops().stream()
            .map(OrderRoutes::document)
            .toList());
  }

  @GET
  @Path("{crew}/calendar.ics")
  public Response calendar(@PathParam("crew") String crew) {
    return CalendarRoute.answer(calendars.calendar(crew));
  }

  @POST
  @Path("{crew}/subscription")
  public Response subscribe(@PathParam("crew") String crew) {
    return Answers.json(
        JSON.createObjectBuilder()
            .add("address", CalendarRoute.address(calendars.subscribe(crew)))
            .build());
  }

  @DELETE
  @Path("{crew}/subscription")
  public void unsubscribe(@PathParam("crew") String crew) {
    calendars.unsubscribe(crew);
  }
}

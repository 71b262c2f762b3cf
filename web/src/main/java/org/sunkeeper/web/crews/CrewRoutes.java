package org.sunkeeper.web.crews;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.DayOfWeek;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.crews.CrewCalendars;
import org.sunkeeper.ejb.crews.CrewCard;
import org.sunkeeper.ejb.crews.CrewDays;
import org.sunkeeper.ejb.crews.CrewDetails;
import org.sunkeeper.ejb.crews.CrewRegister;
import org.sunkeeper.ejb.crews.OrderWarnings;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.api.Versions;

@Path("crews")
@RequestScoped
public class CrewRoutes {
  @Inject Versions versions;
  @Inject CrewRegister crews;
  @Inject CrewDays days;
  @Inject OrderWarnings warnings;
  @Inject CrewCalendars calendars;

  @GET
  public Response all() {
    return Answers.documents(crews.all().stream().map(CrewRoutes::document).toList());
  }

  @POST
  public Response create(InputStream body) {
    return Answers.json(document(crews.create(details(body))));
  }

  @GET
  @Path("{crew}")
  public Response get(@PathParam("crew") String crew) {
    return Versions.get(editable(crews, crew));
  }

  static Versions.Editable editable(CrewRegister crews, String key) {
    return new Versions.Editable("crew " + key, () -> document(crews.get(key)));
  }

  @PUT
  @Path("{crew}")
  public Response put(@PathParam("crew") String crew, InputStream body) {
    Request<CrewDetails> details = details(body);
    return versions.put(editable(crews, crew), () -> document(crews.put(crew, details)));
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
            .map(order -> OrderRoutes.document(order, warnings))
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

  static JsonObject document(CrewCard crew) {
    return JSON.createObjectBuilder()
        .add("key", crew.key())
        .add("name", crew.name())
        .add("latitude", crew.team().base().latitude())
        .add("longitude", crew.team().base().longitude())
        .add(
            "workingDays",
            JSON.createArrayBuilder(crew.workingDays().stream().map(DayOfWeek::name).toList()))
        .add("hoursPerDay", crew.team().hoursPerDay())
        .add("costPerKm", crew.team().costPerKm())
        .add("sites", JSON.createArrayBuilder(crew.sites().stream().map(SiteHeading::key).toList()))
        .build();
  }

  private static Request<CrewDetails> details(InputStream body) {
    return Request.of(JsonText.read(body), CrewDetails::read);
  }
}

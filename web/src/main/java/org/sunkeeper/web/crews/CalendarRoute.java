package org.sunkeeper.web.crews;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.sunkeeper.ejb.crews.CrewCalendars;
import org.sunkeeper.web.api.Api;

/** Calendar programs cannot log in, so the secret in the address stands for the login. */
@Path(Api.CALENDARS)
@RequestScoped
public class CalendarRoute {
  @Inject CrewCalendars calendars;

  @GET
  @Path("{secret}.ics")
  public Response subscribed(@PathParam("secret") String secret) {
    return answer(calendars.subscribed(secret));
  }

  static String address(String secret) {
    return Api.ROOT + Api.CALENDARS + "/" + secret + ".ics";
  }

  static Response answer(String calendar) {
    return Response.ok(calendar.getBytes(UTF_8), "text/calendar;charset=UTF-8").build();
  }
}

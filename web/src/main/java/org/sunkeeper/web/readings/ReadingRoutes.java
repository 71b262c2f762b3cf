package org.sunkeeper.web.readings;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObjectBuilder;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.sunkeeper.ejb.corrections.Corrections;
import org.sunkeeper.ejb.corrections.SpanChoice;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.readings.SensorReadings;
import org.sunkeeper.web.api.Answers;

@Path("sites/{site}/sensors/{sensor}/readings")
@RequestScoped
public class ReadingRoutes {
  @Inject SensorReadings readings;
  @Inject Corrections corrections;

  @GET
  public Response list(
      @PathParam("site") String site, @PathParam("sensor") String sensor, @Context UriInfo uri) {
    return Answers.list(
        readings.list(site, sensor, Answers.bounds(uri)),
        (out, reading) -> {
          out.write("time", Answers.iso(reading.time())).write("value", reading.value());
          if (reading.flag() != null) {
            out.write("flag", reading.flag().name());
          }
        });
  }

  @DELETE
  public Response delete(
      @PathParam("site") String site, @PathParam("sensor") String sensor, @Context UriInfo uri) {
    JsonObjectBuilder span = JSON.createObjectBuilder();
    uri.getQueryParameters().forEach((name, values) -> span.add(name, values.get(0)));
    long deleted = corrections.delete(site, sensor, Request.timed(span.build(), SpanChoice::read));
    return Answers.json(JSON.createObjectBuilder().add("deleted", deleted).build());
  }
}

package org.sunkeeper.web.readings;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.sunkeeper.ejb.readings.SensorReadings;
import org.sunkeeper.web.api.Answers;

@Path("sites/{site}/sensors/{sensor}/readings")
@RequestScoped
public class ReadingRoutes {
  @Inject SensorReadings readings;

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
}

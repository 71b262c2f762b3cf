package org.sunkeeper.web.heater;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.heater.HeaterDay;
import org.sunkeeper.analytics.heater.Measured;
import org.sunkeeper.ejb.heater.HeaterFindings;
import org.sunkeeper.web.api.Answers;

@Path("sites/{site}/installations/{installation}")
@RequestScoped
public class TankRoutes {
  @Inject HeaterFindings findings;

  @PathParam("site")
  String site;

  @PathParam("installation")
  String installation;

  @GET
  @Path("nights")
  public Response nights(@Context UriInfo uri) {
    return list(uri, HeaterDay::night, "coefficientWPerM3K");
  }

  @GET
  @Path("collection-rates")
  public Response collectionRates(@Context UriInfo uri) {
    return list(uri, HeaterDay::collection, "rateMjPerM2");
  }

  private Response list(UriInfo uri, Function<HeaterDay, @Nullable Measured> figure, String name) {
    return Answers.list(
        findings.days(site, installation, Answers.bounds(uri)).stream()
            .filter(day -> figure.apply(day) != null),
        (out, day) -> {
          Measured measured = requireNonNull(figure.apply(day));
          out.write("date", day.date().toString());
          out.write(name, Answers.number(measured.value()));
          out.write("error", Answers.number(measured.error()));
          out.write("skipped", Answers.text(measured.skip()));
        });
  }
}

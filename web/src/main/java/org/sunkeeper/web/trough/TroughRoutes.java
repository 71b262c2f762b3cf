package org.sunkeeper.web.trough;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.stream.JsonGenerator;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.trough.Estimator;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.trough.LoopFindings;
import org.sunkeeper.web.api.Answers;

@Path("sites/{site}/installations/{installation}")
@RequestScoped
public class TroughRoutes {
  @Inject LoopFindings findings;

  @PathParam("site")
  String site;

  @PathParam("installation")
  String installation;

  @GET
  @Path("profiles")
  public Response profiles(
      @QueryParam("estimator") @Nullable String estimator, @Context UriInfo uri) {
    return Answers.list(
        findings.profiles(site, installation, Answers.bounds(uri), estimator(estimator)),
        (out, one) -> {
          out.write("time", Answers.iso(one.time()));
          writeHundredths(out, "segmentsC", one.profile().segmentsC());
          out.write("predictedOutletC", Answers.number(one.profile().predictedOutletC()));
          if (one.profile().errorsC().length > 0) {
            writeHundredths(out, "errorsC", one.profile().errorsC());
          }
          out.write("inRange", one.inRange());
        });
  }

  @GET
  @Path("overheating")
  public Response overheating(@Context UriInfo uri) {
    return Answers.list(
        findings.overheating(site, installation, Answers.bounds(uri)).stream(),
        (out, one) -> {
          out.write("start", Answers.iso(one.start())).write("end", Answers.iso(one.end()));
          out.write("segment", one.spell().segment());
          out.write("peakC", Answers.number(one.spell().peakC()));
          out.write("outletC", Answers.number(one.spell().outletC()));
          out.write("aboveLimit", one.aboveLimit());
        });
  }

  static Estimator estimator(@Nullable String name) {
    return switch (name == null ? "" : name.strip().toLowerCase(Locale.ROOT)) {
      case "", "observer" -> Estimator.OBSERVER;
      case "anfis" -> Estimator.ANFIS;
      default -> throw Refusal.invalidField("estimator", "must be anfis or observer.");
    };
  }

  private static void writeHundredths(JsonGenerator out, String name, double[] values) {
    out.writeStartArray(name);
    Arrays.stream(values)
        .forEach(value -> out.write(BigDecimal.valueOf(Math.round(100 * value), 2)));
    out.writeEnd();
  }
}

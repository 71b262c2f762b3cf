package org.sunkeeper.web.heater;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.heater.Estimate;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.heater.LossTrend;
import org.sunkeeper.ejb.heater.Catalogue;
import org.sunkeeper.ejb.heater.HeaterCorrection;
import org.sunkeeper.ejb.heater.HeaterDesign;
import org.sunkeeper.ejb.heater.HeaterEstimates;
import org.sunkeeper.ejb.heater.HeaterFindings;
import org.sunkeeper.ejb.heater.HeaterStanding;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.api.Versions;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.intake.CountsDocument;
import org.sunkeeper.web.jobs.JobRoutes;
import org.sunkeeper.web.models.ModelDocument;

/** The routes of heaters that belong to no one site. */
@Path("")
@RequestScoped
public class HeaterRoutes {
  @Inject Versions versions;
  @Inject HeaterEstimates estimates;
  @Inject HeaterFindings findings;
  @Inject Catalogue catalogue;
  @Inject JobRoutes jobs;

  @POST
  @Path("heater-estimates")
  public Response estimate(InputStream body) {
    HeaterEstimates.Answer answer =
        estimates.estimate(Request.of(JsonText.read(body), HeaterDesign::read));
    return Answers.json(
        JSON.createObjectBuilder()
            .add(Figure.COLLECTION_RATE.field(), interval(answer.estimate().collectionRate()))
            .add(Figure.LOSS_COEFFICIENT.field(), interval(answer.estimate().lossCoefficient()))
            .add("basis", answer.basis().name())
            .add("warnings", JSON.createArrayBuilder(answer.warnings()))
            .add("modelVersion", answer.modelVersion())
            .build());
  }

  @POST
  @Path("heater-estimates/sheet")
  public Response sheet(@Context HttpServletRequest request) throws IOException {
    HeaterEstimates.checkSize(request.getContentLengthLong());
    return Response.ok(
            estimates.estimateAll(request.getInputStream()).csv(), "text/csv;charset=UTF-8")
        .build();
  }

  @GET
  @Path("heaters")
  public Response ranking() {
    return Answers.list(
        findings.ranking().stream(),
        (out, ranked) -> {
          HeaterStanding heater = ranked.standing();
          Optional<LossTrend> trend = Optional.ofNullable(heater.trend());
          out.write("site", heater.site().key())
              .write("installation", heater.key())
              .write("severity", ranked.status().severity().name());
          out.write("coefficientWPerM3K", Answers.number(trend.map(LossTrend::now).orElse(null)));
          out.write("usualWPerM3K", Answers.number(trend.map(LossTrend::usual).orElse(null)));
          out.write("risenSince", Answers.text(trend.map(LossTrend::risenSince).orElse(null)));
          out.write("estimatedWPerM3K", interval(heater.estimate().lossCoefficient()))
              .write("basis", heater.basis().name());
          out.write("excessKwhPerYear", Answers.number(heater.excessKwhPerYear()));
          out.write("excessMoneyPerYear", Answers.number(heater.excessMoneyPerYear()));
        });
  }

  @GET
  @Path("heater-catalogue")
  public Response catalogue() {
    return Answers.documents(catalogue.all().stream().map(HeaterRoutes::document).toList());
  }

  @POST
  @Path("heater-catalogue")
  public Response add(@Context HttpServletRequest request) throws IOException {
    HeaterEstimates.checkSize(request.getContentLengthLong());
    return Answers.json(CountsDocument.of(catalogue.add(request.getInputStream())).build());
  }

  @DELETE
  @Path("heater-catalogue")
  public void removeAll() {
    catalogue.removeAll();
  }

  @PUT
  @Path("heater-catalogue/{id}")
  public Response correct(@PathParam("id") long id, InputStream body) {
    Request<HeaterCorrection> request = Request.of(JsonText.read(body), HeaterCorrection::read);
    return versions.put(editable(id), () -> document(catalogue.correct(id, request)));
  }

  @GET
  @Path("heater-catalogue/{id}")
  public Response tested(@PathParam("id") long id) {
    return Versions.get(editable(id));
  }

  private Versions.Editable editable(long id) {
    return new Versions.Editable("heater " + id, () -> document(catalogue.get(id)));
  }

  @DELETE
  @Path("heater-catalogue/{id}")
  public void remove(@PathParam("id") long id) {
    catalogue.remove(id);
  }

  @POST
  @Path("heater-training")
  public Response train(@QueryParam("wait") @Nullable String wait) {
    return jobs.answer(wait, () -> catalogue.training().map(ModelDocument::write));
  }

  @GET
  @Path("heater-models")
  public Response models() {
    return Answers.documents(catalogue.models().stream().map(ModelDocument::write).toList());
  }

  static JsonObject document(Catalogue.Entry heater) {
    JsonObjectBuilder document =
        JSON.createObjectBuilder()
            .add("id", heater.id())
            .add("version", heater.version())
            .add("name", heater.name());
    for (Figure figure : Figure.values()) {
      document.add(figure.field(), new BigDecimal(Forms.plain(heater.figures()[figure.index()])));
    }
    return document.add("changedBy", heater.changedBy()).build();
  }

  private static JsonObject interval(Estimate.Interval interval) {
    return JSON.createObjectBuilder()
        .add("value", Answers.number(interval.value()))
        .add("low", Answers.number(interval.low()))
        .add("high", Answers.number(interval.high()))
        .build();
  }
}

package org.sunkeeper.web.yields;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObjectBuilder;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.Availability;
import org.sunkeeper.analytics.yields.Degradation;
import org.sunkeeper.analytics.yields.Period;
import org.sunkeeper.analytics.yields.Totals;
import org.sunkeeper.analytics.yields.Waterfall;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.reports.ReportShelf;
import org.sunkeeper.ejb.yields.Yields;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.jobs.JobRoutes;
import org.sunkeeper.web.reports.ReportDocument;

@Path("sites/{site}/performance")
@RequestScoped
public class PerformanceRoutes {
  @Inject Yields yields;
  @Inject ReportShelf reports;
  @Inject JobRoutes jobs;

  @PathParam("site")
  String site;

  @Context UriInfo uri;

  static Period period(@Nullable String text) {
    return text == null || text.isEmpty()
        ? Period.DAY
        : Fields.of(JSON.createObjectBuilder().add("by", text).build()).choice("by", Period.class);
  }

  @GET
  @Path("indicators")
  public Response indicators(@QueryParam("by") @Nullable String by) {
    return Answers.list(
        yields.indicators(site, installation(), period(by), Answers.bounds(uri)).stream(),
        (out, figures) -> {
          Totals totals = figures.totals();
          out.write("from", figures.days().first().toString())
              .write("to", figures.days().last().plusDays(1).toString())
              .write("daysWithData", figures.daysWithData());
          out.write("energyKwh", Answers.number(totals.energyKwh()))
              .write(
                  "meteredKwh",
                  Answers.number(figures.metered().days() == 0 ? null : figures.metered().kwh()))
              .write("specificYieldKwhPerKw", Answers.number(figures.specificYield()));
          out.write("performanceRatio", Answers.number(totals.performanceRatio()))
              .write("correctedPerformanceRatio", Answers.number(totals.correctedRatio()));
          Availability availability = totals.availability();
          out.write("availability", Answers.number(availability.share()))
              .write("availableHours", Answers.number(availability.availableHours()));
          out.write("unavailableHours", Answers.number(availability.unavailableHours()))
              .write("unknownHours", Answers.number(availability.unknownHours()));
          Answers.write(out, figures.notes());
        });
  }

  @GET
  @Path("losses")
  public Response losses() {
    Waterfall waterfall = yields.losses(site, installation(), Answers.bounds(uri)).waterfall();
    JsonObjectBuilder document = JSON.createObjectBuilder();
    waterfall
        .steps()
        .forEach(
            step ->
                document.add(
                    step.name() + "Kwh",
                    Answers.number(waterfall.expected() > 0 ? step.kwh() : null)));
    return Answers.json(document.build());
  }

  @GET
  @Path("degradation")
  public Response degradation() {
    return Answers.list(
        yields.degradation(site, installation()).stream(),
        (out, array) -> {
          Optional<Degradation> found = Optional.ofNullable(array.degradation());
          out.write("installation", array.key())
              .write(
                  "ratePerYear", Answers.number(found.map(Degradation::ratePerYear).orElse(null)));
          out.write("low", Answers.number(found.map(Degradation::low).orElse(null)))
              .write("high", Answers.number(found.map(Degradation::high).orElse(null)));
        });
  }

  @POST
  @Path("report")
  public Response report(@QueryParam("wait") @Nullable String wait, InputStream body) {
    return jobs.answer(
        wait,
        () ->
            reports
                .writeMonth(site, Request.of(JsonText.read(body), fields -> fields.date("date")))
                .map(ReportDocument::of));
  }

  private String installation() {
    return Objects.requireNonNullElse(uri.getQueryParameters().getFirst("installation"), "");
  }
}

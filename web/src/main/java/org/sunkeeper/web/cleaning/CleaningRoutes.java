package org.sunkeeper.web.cleaning;

import static org.sunkeeper.ejb.input.JsonText.JSON;
import static org.sunkeeper.web.api.Answers.number;
import static org.sunkeeper.web.api.Answers.text;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import org.sunkeeper.analytics.cleaning.Advice;
import org.sunkeeper.analytics.cleaning.Cleaning;
import org.sunkeeper.analytics.cleaning.Outlook;
import org.sunkeeper.ejb.cleaning.CleaningEffort;
import org.sunkeeper.ejb.cleaning.CleaningFindings;
import org.sunkeeper.ejb.cleaning.CleaningTerms;
import org.sunkeeper.ejb.cleaning.Dirt;
import org.sunkeeper.ejb.cleaning.Words;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.api.Versions;

@Path("sites/{site}/installations/{installation}")
@RequestScoped
public class CleaningRoutes {
  @Inject Versions versions;
  @Inject CleaningFindings findings;
  @Inject CleaningTerms terms;

  @PathParam("site")
  String site;

  @PathParam("installation")
  String installation;

  @GET
  @Path("soiling")
  public Response soiling(@Context UriInfo uri) {
    return Answers.list(
        findings.days(site, installation, Answers.bounds(uri)).stream(),
        (out, day) -> {
          out.write("date", day.date().toString());
          out.write("soilingRatio", number(day.ratio())).write("uncertainty", number(day.error()));
          out.write("measuredRatio", number(day.measured()));
          out.write("lostKwh", number(Double.isNaN(day.cleanKwh()) ? null : day.lostKwh()));
        });
  }

  @GET
  @Path("dry-spells")
  public Response intervals(@Context UriInfo uri) {
    return Answers.list(
        findings.intervals(site, installation, Answers.bounds(uri)).stream(),
        (out, interval) -> {
          out.write("from", text(interval.days().first()))
              .write("to", text(interval.days().last().plusDays(1)));
          out.write("soilingRatePerDay", number(interval.ratePerDay()))
              .write("uncertainty", number(interval.rateError()));
        });
  }

  @GET
  @Path("cleanings")
  public Response cleanings(@Context UriInfo uri) {
    return Answers.list(
        findings.cleanings(site, installation, Answers.bounds(uri)).stream(),
        (out, seen) -> {
          Cleaning cleaning = seen.cleaning();
          Cleaning.Recovery recovery = cleaning.recovery();
          out.write("time", Answers.iso(seen.time())).write("cause", text(cleaning.cause()));
          out.write("method", text(cleaning.method()))
              .write("confidence", number(cleaning.confidence()));
          out.write("ratioBefore", number(recovery == null ? null : recovery.before()));
          out.write("ratioAfter", number(recovery == null ? null : recovery.after()));
          out.write("partial", recovery != null && recovery.partial())
              .write("confirmed", cleaning.confirmed());
        });
  }

  @GET
  @Path("cleaning-advice")
  public Response advice() {
    Dirt dirt = findings.dirt(site, installation);
    Outlook outlook = dirt.outlook();
    Advice advice = dirt.advice();
    return Answers.json(
        JSON.createObjectBuilder()
            .add("soilingRatePerDay", number(outlook == null ? null : outlook.ratePerDay()))
            .add("bestIntervalDays", number(advice == null ? null : advice.bestIntervalDays()))
            .add("nextDate", text(advice == null ? null : advice.nextDate()))
            .add("asOf", text(outlook == null ? null : outlook.asOf()))
            .add("standing", text(dirt.standing()))
            .add("advice", Words.advice(dirt))
            .add("lostPerDay", number(dirt.lostPerDay()))
            .add("lostSinceCleaning", number(dirt.lostSinceCleaning()))
            .add("lostInYear", number(dirt.lostInYear()))
            .add("cleanerStopped", dirt.lapse() != null)
            .build());
  }

  @GET
  @Path("cleaning-terms")
  public Response terms() {
    return Versions.get(editable(findings, site, installation));
  }

  @PUT
  @Path("cleaning-terms")
  public Response putTerms(InputStream body) {
    Request<CleaningEffort> request = Request.of(JsonText.read(body), CleaningEffort::read);
    return versions.put(
        editable(findings, site, installation),
        () -> document(terms.put(site, installation, request)));
  }

  /** They are part of the site's document, so they take turns with it. */
  static Versions.Editable editable(CleaningFindings findings, String site, String installation) {
    return new Versions.Editable(
        "site " + site, () -> document(findings.dirt(site, installation).surface()));
  }

  static JsonObject document(Surface surface) {
    return JSON.createObjectBuilder()
        .add(Surface.COST, number(surface.cost().orElse(Double.NaN)))
        .add(Surface.HOURS, surface.hours())
        .build();
  }
}

package org.sunkeeper.web.faults;

import static org.sunkeeper.web.api.Answers.number;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.stream.JsonGenerator;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.State;
import org.sunkeeper.ejb.faults.EpisodeAnswer;
import org.sunkeeper.ejb.faults.EpisodeReview;
import org.sunkeeper.ejb.faults.EpisodeTriage;
import org.sunkeeper.ejb.faults.Marks;
import org.sunkeeper.ejb.faults.NewMark;
import org.sunkeeper.ejb.faults.PvFindings;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.web.api.Answers;

@Path("sites/{site}/installations/{installation}")
@RequestScoped
public class FaultRoutes {
  @Inject PvFindings findings;
  @Inject EpisodeTriage triage;
  @Inject Marks marks;
  @Inject EpisodeReview review;

  @PathParam("site")
  String site;

  @PathParam("installation")
  String installation;

  @GET
  @Path("daily")
  public Response daily(@Context UriInfo uri) {
    return Answers.list(
        findings.daily(site, installation, Answers.bounds(uri)).stream(),
        (out, day) -> {
          out.write("date", day.date().toString());
          out.write("energyKwh", number(day.energy().energyKwh()));
          out.write("expectedKwh", number(day.energy().expectedKwh()));
          out.write("performanceRatio", number(day.energy().performanceRatio()));
          Answers.write(out, day.notes());
        });
  }

  @GET
  @Path("fault-classes")
  public Response classes(@Context UriInfo uri) {
    return Answers.list(
        findings.classes(site, installation, Answers.bounds(uri)),
        (out, sample) -> {
          out.write("time", Answers.iso(sample.time()));
          writeClass(out, "state", sample.faultClass());
          out.write("confidence", Math.round(sample.confidence() * 1000) / 1000.0);
        });
  }

  @GET
  @Path("faults")
  public Response episodes(@Context UriInfo uri) {
    return Answers.list(
        findings.episodes(site, installation, Answers.bounds(uri)).stream(),
        (out, loss) -> {
          out.write("start", Answers.iso(loss.start())).write("end", Answers.iso(loss.end()));
          writeClass(out, "kind", loss.faultClass());
          out.write("detail", loss.blame().words());
          if (!loss.strings().isEmpty()) {
            out.write("strings", JsonText.JSON.createArrayBuilder(loss.strings()).build());
          }
          if (loss.faultClass().state() == State.UNDERPERFORMANCE) {
            out.write("percent", loss.faultClass().count());
          }
          out.write("lostKwh", number(loss.lostKwh()));
          out.write("lostMoney", number(loss.lostMoney()));
          out.write("ongoing", loss.ongoing());
        });
  }

  @GET
  @Path("patterns")
  public Response patterns(@Context UriInfo uri) {
    return Answers.list(
        triage.patterns(site, installation, Answers.bounds(uri)).stream(),
        (out, pattern) -> {
          out.write("kind", pattern.faultClass().state().name()).write("detail", pattern.words());
          out.write("count", pattern.count());
          out.write("first", Answers.iso(pattern.first()))
              .write("last", Answers.iso(pattern.last()));
          out.write("days", pattern.days()).write("scaledUp", pattern.scaledUp());
          out.write("lostKwh", number(pattern.lostKwh()));
          out.write("lostMoney", number(pattern.lostMoney()));
          out.write("kwhPerYear", number(pattern.kwhPerYear()));
          out.write("moneyPerYear", number(pattern.moneyPerYear()));
        });
  }

  @GET
  @Path("marks")
  public Response marks() {
    return Answers.list(
        marks.all(site, installation).stream(),
        (out, mark) -> {
          out.write("id", mark.id())
              .write("from", Answers.iso(mark.from()))
              .write("to", Answers.iso(mark.to()));
          writeClass(out, "state", mark.faultClass());
          out.write("answer", Answers.text(mark.answer()));
          out.write("markedBy", mark.markedBy());
        });
  }

  @POST
  @Path("marks")
  public Response mark(InputStream body) {
    return idOf(marks.add(site, installation, Request.timed(JsonText.read(body), NewMark::read)));
  }

  @POST
  @Path("fault-answers")
  public Response answer(InputStream body) {
    return idOf(
        review.answer(site, installation, Request.timed(JsonText.read(body), EpisodeAnswer::read)));
  }

  private static Response idOf(Marks.Mark mark) {
    return Answers.json(JsonText.JSON.createObjectBuilder().add("id", mark.id()).build());
  }

  @DELETE
  @Path("marks/{id}")
  public void unmark(@PathParam("id") long id) {
    marks.remove(site, installation, id);
  }

  private static void writeClass(JsonGenerator out, String name, FaultClass faultClass) {
    out.write(name, faultClass.state().name())
        .write("modulesOut", faultClass.modulesOut())
        .write("stringsOut", faultClass.stringsOut());
  }
}

package org.sunkeeper.web.intake;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.sunkeeper.analytics.intake.ImportOptions;
import org.sunkeeper.ejb.intake.ImportList;
import org.sunkeeper.ejb.intake.ImportOptionsReader;
import org.sunkeeper.ejb.intake.ImportUndo;
import org.sunkeeper.ejb.intake.Imports;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.jobs.JobRoutes;

@Path("sites/{site}/imports")
@RequestScoped
public class ImportRoute {
  @Inject Imports imports;
  @Inject ImportList list;
  @Inject JobRoutes jobs;
  @Inject ImportUndo undo;

  @GET
  public Response all(@PathParam("site") String site) {
    return Answers.list(
        list.all(site),
        (out, one) -> {
          out.write("id", one.id())
              .write("name", one.fileName())
              .write("sentBy", one.sentBy())
              .write("sentAt", one.sentAt().truncatedTo(ChronoUnit.SECONDS).toString());
          out.write("stored", one.counts().stored()).write("undoable", one.undoable());
          out.write("duplicates", one.counts().duplicates())
              .write("conflicts", one.counts().conflicts())
              .write("rejected", one.counts().rejected())
              .write("outcome", one.outcome().name())
              .write("cause", Answers.text(one.cause().isEmpty() ? null : one.cause()));
        });
  }

  @DELETE
  @Path("{id}")
  public void undo(@PathParam("site") String site, @PathParam("id") long id) {
    undo.undo(site, id);
  }

  /** The body is the file, under any content type: curl calls it a form unless told otherwise. */
  @POST
  public Response post(
      @PathParam("site") String site, @Context UriInfo uri, @Context HttpServletRequest request)
      throws IOException {
    MultivaluedMap<String, String> query = uri.getQueryParameters();
    ImportOptions options = options(query, request);
    String name = Objects.requireNonNullElse(query.getFirst("name"), "");
    InputStream body = request.getInputStream();
    return jobs.answer(
        query.getFirst("wait"),
        () -> imports.receive(site, name, body, options).map(CountsDocument::of));
  }

  static ImportOptions options(MultivaluedMap<String, String> query, HttpServletRequest request) {
    Imports.checkSize(request.getContentLengthLong());
    return ImportOptionsReader.parse(
        query.getFirst("zone"),
        query.getFirst("dateOrder"),
        query.getFirst("decimalMark"),
        Answers.flag("replace", query.getFirst("replace")));
  }
}

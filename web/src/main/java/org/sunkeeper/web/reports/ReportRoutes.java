package org.sunkeeper.web.reports;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.reports.ReportScope;
import org.sunkeeper.ejb.reports.ReportShelf;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.jobs.JobRoutes;

@Path("reports")
@RequestScoped
public class ReportRoutes {
  @Inject ReportShelf shelf;
  @Inject JobRoutes jobs;

  @GET
  public Response all() {
    return Answers.documents(shelf.all().stream().map(ReportDocument::of).toList());
  }

  @POST
  public Response write(@QueryParam("wait") @Nullable String wait, InputStream body) {
    return jobs.answer(
        wait,
        () ->
            shelf
                .write(Request.of(JsonText.read(body), ReportScope::read))
                .map(ReportDocument::of));
  }

  @POST
  @Path("{id}/rewrite")
  public Response rewrite(@PathParam("id") long id, @QueryParam("wait") @Nullable String wait) {
    return jobs.answer(wait, () -> shelf.rewrite(id).map(ReportDocument::of));
  }

  @GET
  @Path("{id}.{format}")
  public Response download(@PathParam("id") long id, @PathParam("format") String format) {
    ReportShelf.Download file = shelf.download(id, format);
    return Response.ok(file.bytes(), file.type())
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + file.name())
        .build();
  }
}

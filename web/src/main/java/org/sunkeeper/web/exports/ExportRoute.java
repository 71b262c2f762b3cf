package org.sunkeeper.web.exports;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import org.sunkeeper.ejb.exports.Exports;
import org.sunkeeper.web.api.Answers;

@Path("sites/{site}/exports/{file}")
@RequestScoped
public class ExportRoute {
  @Inject Exports exports;

  @GET
  public Response export(
      @PathParam("site") String site, @PathParam("file") String file, @Context UriInfo uri) {
    Exports.Export export = exports.of(site, file, Answers.bounds(uri));
    return Response.ok((StreamingOutput) export::writeTo, export.format().contentType())
        .header(
            HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + export.fileName() + '"')
        .build();
  }
}

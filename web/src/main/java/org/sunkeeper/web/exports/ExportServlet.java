package org.sunkeeper.web.exports;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import org.sunkeeper.ejb.exports.Exports;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.web.api.Problems;

/** The exports for a browser, whose session the routes do not take. */
@WebServlet("/export")
public class ExportServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject Exports exports;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    try {
      Exports.Export export =
          exports.of(
              String.valueOf(request.getParameter("site")),
              String.valueOf(request.getParameter("file")),
              new TimeSpan.Bounds(request.getParameter("from"), request.getParameter("to")));
      response.setContentType(export.format().contentType());
      response.setHeader(
          HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + export.fileName() + '"');
      export.writeTo(response.getOutputStream());
    } catch (Refusal refusal) {
      response.sendError(Problems.statusOf(refusal), refusal.detail());
    }
  }
}

package org.sunkeeper.web.reports;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.reports.ReportShelf;
import org.sunkeeper.web.api.Problems;

/** A report's files for a browser, whose session the routes do not take. */
@WebServlet("/report-files/*")
public class ReportServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;
  private static final Pattern FILE = Pattern.compile("/(\\d{1,18})\\.(\\w+)");

  @Inject ReportShelf shelf;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Matcher name = FILE.matcher(String.valueOf(request.getPathInfo()));
    if (!name.matches()) {
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
      return;
    }
    try {
      ReportShelf.Download file = shelf.download(Long.parseLong(name.group(1)), name.group(2));
      response.setContentType(file.type());
      response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + file.name());
      response.getOutputStream().write(file.bytes());
    } catch (Refusal refusal) {
      response.sendError(Problems.statusOf(refusal), refusal.detail());
    }
  }
}

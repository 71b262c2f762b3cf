package org.sunkeeper.web.charts;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.omnifaces.util.Servlets;
import org.sunkeeper.ejb.charts.ChartChoice;
import org.sunkeeper.ejb.charts.ChartTable;
import org.sunkeeper.ejb.charts.Explorer;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.web.api.Problems;

/** A chart's points and its CSV for a browser, whose session the routes do not take. */
@WebServlet("/chart-data")
public class ChartServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject Explorer explorer;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    try {
      String site = String.valueOf(request.getParameter("site"));
      ChartChoice choice = ChartChoice.of(Servlets.getRequestParameterMap(request));
      if ("csv".equals(request.getParameter("format"))) {
        ChartTable table = explorer.table(site, choice);
        response.setContentType(ChartRoutes.CSV);
        response.setHeader(
            HttpHeaders.CONTENT_DISPOSITION,
            "attachment; filename=\"" + table.frame().site().key() + "-chart.csv\"");
        table.writeTo(response.getOutputStream());
      } else {
        byte[] chart =
            ChartDocument.of(explorer.chart(site, choice))
                .toString()
                .getBytes(StandardCharsets.UTF_8);
        response.setContentType(MediaType.APPLICATION_JSON);
        response.getOutputStream().write(chart);
      }
    } catch (Refusal refusal) {
      response.sendError(Problems.statusOf(refusal), refusal.detail());
    }
  }
}

package org.sunkeeper.web.metrics;

import io.prometheus.metrics.core.metrics.Histogram;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.sunkeeper.web.api.Api;

/** Times the requests that got past the login. */
@WebFilter("/*")
public class RequestTimes extends HttpFilter {
  private static final long serialVersionUID = 1L;

  static final Histogram SECONDS =
      Histogram.builder()
          .name("sunkeeper_request_duration_seconds")
          .help("Requests to this node")
          .labelNames("kind", "status")
          .classicOnly()
          .withoutExemplars()
          .build();

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    long start = System.nanoTime();
    int status = HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
    try {
      chain.doFilter(request, response);
      status = response.getStatus();
    } finally {
      SECONDS
          .labelValues(
              request.getServletPath().equals(Api.ROOT) ? "route" : "page", status / 100 + "xx")
          .observe((System.nanoTime() - start) / 1e9);
    }
  }
}

package org.sunkeeper.web.api;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.sunkeeper.analytics.text.Bundle;

/** Lets only a few large JSON bodies in at once, since each takes many times its size in memory. */
@WebFilter(Api.ROOT + "/*")
public class LargeBodies extends HttpFilter {
  private static final long serialVersionUID = 1L;
  private static final Bundle TEXTS = Bundle.beside(LargeBodies.class);
  private static final long LARGE_FROM_BYTES = 256 << 10;
  private static final int AT_ONCE = 4;
  private static final int PATIENCE_SECONDS = 30;

  private final Semaphore room = new Semaphore(AT_ONCE, true);

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    // A file of readings is streamed, and may take minutes.
    boolean large =
        (request.getContentLengthLong() > LARGE_FROM_BYTES
                || request.getHeader("Transfer-Encoding") != null)
            && !String.valueOf(request.getPathInfo()).matches("(/sites/[^/]+)?/imports");
    if (!large) {
      chain.doFilter(request, response);
    } else if (enter()) {
      try {
        chain.doFilter(request, response);
      } finally {
        room.release();
      }
    } else {
      Problems.write(response, Problems.TOO_MANY_REQUESTS, TEXTS.text("problem.busy"));
    }
  }

  private boolean enter() throws ServletException {
    try {
      return room.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ServletException(e);
    }
  }
}

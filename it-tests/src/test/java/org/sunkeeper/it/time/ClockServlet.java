package org.sunkeeper.it.time;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Instant;
import org.sunkeeper.it.additions.library.MovableClock;

/** Lets a test outside the server move its clock. Only the tested EAR has it. */
@WebServlet("/clock")
public class ClockServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject MovableClock clock;

  @Override
  protected void doPut(HttpServletRequest request, HttpServletResponse response) {
    clock.moveTo(Instant.parse(request.getParameter("time")));
  }

  @Override
  protected void doDelete(HttpServletRequest request, HttpServletResponse response) {
    clock.putBack();
  }
}

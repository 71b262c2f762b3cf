package org.sunkeeper.web.crews;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.crews.OrderFinish;
import org.sunkeeper.ejb.crews.OrderVersion;
import org.sunkeeper.ejb.crews.Orders;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.web.api.Problems;

/**
 * Takes "done" from a crew's list, which may send it hours later and more than once. It counts
 * whatever else has been changed since.
 */
@WebServlet("/crew-done")
public class DoneServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject Orders orders;
  @Inject Clock clock;

  /** The phone says how long ago it was, since its own clock may be wrong. */
  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) {
    String id = String.valueOf(request.getParameter("order"));
    String agoMs = String.valueOf(request.getParameter("agoMs"));
    if (!id.matches("\\d{1,18}") || !agoMs.matches("\\d{1,11}")) {
      response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
      return;
    }
    try {
      Order order = orders.get(Long.parseLong(id));
      OrderVersion version = new OrderVersion(order.version());
      boolean done = !"false".equals(request.getParameter("done"));
      if (done && order.status() != OrderStatus.DONE) {
        orders.finish(
            order.id(),
            Request.of(
                new OrderFinish(
                    version,
                    clock
                        .instant()
                        .minusMillis(Long.parseLong(agoMs))
                        .truncatedTo(ChronoUnit.SECONDS))));
      } else if (!done && order.status() == OrderStatus.DONE) {
        orders.reopen(order.id(), Request.of(version));
      }

    } catch (Refusal refusal) {
      Problems.write(response, Problems.statusOf(refusal), refusal.detail());
    }
  }
}

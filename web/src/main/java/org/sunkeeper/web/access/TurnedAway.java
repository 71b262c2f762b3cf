package org.sunkeeper.web.access;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.sunkeeper.web.api.Problems;

/**
 * Says why a request was not admitted. The container sends such a one to the error page, whatever
 * was written before.
 */
@WebFilter(urlPatterns = "/*", dispatcherTypes = DispatcherType.ERROR)
public class TurnedAway extends HttpFilter {
  private static final long serialVersionUID = 1L;

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (request.getAttribute(Authentication.OBSTACLE) instanceof String why) {
      if (Boolean.TRUE.equals(request.getAttribute(Authentication.IS_ROUTE))) {
        Problems.write(response, response.getStatus(), why);
        return;
      }
      request.setAttribute(RequestDispatcher.ERROR_MESSAGE, why);
    }
    chain.doFilter(request, response);
  }
}

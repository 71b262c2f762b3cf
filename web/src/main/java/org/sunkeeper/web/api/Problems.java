package org.sunkeeper.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.ejb.EJBAccessException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.io.IOException;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Trouble;
import org.sunkeeper.ejb.upkeep.Health;

/** Turns every failure of a route into an RFC 9457 problem whose detail names the cause. */
@jakarta.ws.rs.ext.Provider
@ApplicationScoped
public class Problems implements ExceptionMapper<Exception> {
  private static final Bundle TEXTS = Bundle.beside(Problems.class);
  private static final Logger LOG = Logger.getLogger(Problems.class.getName());
  public static final int TOO_MANY_REQUESTS = 429;

  private static final String TYPE = "application/problem+json";
  private static final String RETRY_SECONDS = "60";

  @Inject Health health;

  @Override
  public Response toResponse(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return problem(statusOf(refusal), refusal.detail());
      }
      if (cause instanceof EJBAccessException) {
        return problem(HttpServletResponse.SC_FORBIDDEN, TEXTS.text("problem.role"));
      }
    }
    if (failure instanceof WebApplicationException unrouted) {
      int status = unrouted.getResponse().getStatus();
      String detail =
          switch (status) {
            case HttpServletResponse.SC_NOT_FOUND -> TEXTS.text("problem.noRoute");
            case HttpServletResponse.SC_METHOD_NOT_ALLOWED -> TEXTS.text("problem.method");
            default -> TEXTS.text("problem.headers", String.valueOf(unrouted.getMessage()));
          };
      return problem(status, detail);
    }
    Optional<String> trouble =
        Trouble.in(failure)
            .or(() -> health.hasDatabase() ? Optional.empty() : Optional.of(Trouble.AWAY));
    if (trouble.isPresent()) {
      LOG.warning(() -> "A request failed: " + Refusal.causeOf(failure));
      return problem(HttpServletResponse.SC_SERVICE_UNAVAILABLE, trouble.get());
    }
    LOG.log(Level.SEVERE, "A request failed", failure);
    return problem(HttpServletResponse.SC_INTERNAL_SERVER_ERROR, TEXTS.text("problem.server"));
  }

  public static int statusOf(Refusal refusal) {
    return switch (refusal.reason()) {
      case INVALID -> HttpServletResponse.SC_BAD_REQUEST;
      case FORBIDDEN -> HttpServletResponse.SC_FORBIDDEN;
      case NOT_FOUND -> HttpServletResponse.SC_NOT_FOUND;
      case CONFLICT -> HttpServletResponse.SC_CONFLICT;
      case TOO_LARGE -> HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE;
      case STALE -> HttpServletResponse.SC_PRECONDITION_FAILED;
      case TOO_MANY -> TOO_MANY_REQUESTS;
    };
  }

  /** For a request that is turned away before it reaches a route. */
  public static void write(HttpServletResponse response, int status, String detail) {
    response.setStatus(status);
    response.setContentType(TYPE);
    if (passes(status)) {
      response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
    }
    try {
      response.getOutputStream().write(body(status, detail));
      response.flushBuffer();
    } catch (IOException e) {
      LOG.log(Level.FINE, "The caller has gone", e);
    }
  }

  static Response problem(int status, String detail) {
    return Response.status(status)
        .header(HttpHeaders.RETRY_AFTER, passes(status) ? RETRY_SECONDS : null)
        .type(TYPE)
        .entity(body(status, detail))
        .build();
  }

  private static boolean passes(int status) {
    return status == TOO_MANY_REQUESTS || status == HttpServletResponse.SC_SERVICE_UNAVAILABLE;
  }

  private static byte[] body(int status, String detail) {
    return JSON.createObjectBuilder()
        .add("title", String.valueOf(Response.Status.fromStatusCode(status)))
        .add("status", status)
        .add("detail", detail)
        .build()
        .toString()
        .getBytes(UTF_8);
  }
}

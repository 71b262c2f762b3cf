package org.sunkeeper.web.api;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.upkeep.Health;

@Path("health")
@RequestScoped
public class HealthRoute {
  private static final Bundle TEXTS = Bundle.beside(HealthRoute.class);

  @Inject Health health;

  @GET
  public Response health() {
    if (!health.hasDatabase()) {
      return Problems.problem(
          HttpServletResponse.SC_SERVICE_UNAVAILABLE, TEXTS.text("health.noDatabase"));
    }
    return health.hasScheduler()
        ? Answers.json(
            JSON.createObjectBuilder()
                .add("status", "UP")
                .add("database", "UP")
                .add("scheduler", "UP")
                .build())
        : Problems.problem(
            HttpServletResponse.SC_SERVICE_UNAVAILABLE, TEXTS.text("health.noScheduler"));
  }
}

package org.sunkeeper.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.upkeep.Boot;

@Path("health")
@RequestScoped
public class HealthRoute {
  @Inject Boot boot;

  @GET
  public Response health() {
    return boot.isHealthy()
        ? Answers.json(JsonText.JSON.createObjectBuilder().add("status", "UP").build())
        : Problems.problem(
            HttpServletResponse.SC_SERVICE_UNAVAILABLE, "The database cannot be reached.");
  }
}

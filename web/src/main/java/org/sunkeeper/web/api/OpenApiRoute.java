package org.sunkeeper.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.sunkeeper.ejb.plant.KindCatalogue;

@Path("openapi.json")
@RequestScoped
public class OpenApiRoute {
  @Inject KindCatalogue kinds;

  @GET
  public Response document() {
    return Answers.json(OpenApiDocument.of(kinds.all()));
  }
}

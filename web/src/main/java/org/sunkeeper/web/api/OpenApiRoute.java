package org.sunkeeper.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

@Path("openapi.json")
@RequestScoped
public class OpenApiRoute {
  @GET
  public Response document() {
    return Response.ok(
            OpenApiRoute.class.getResourceAsStream("/org/sunkeeper/web/openapi.json"),
            MediaType.APPLICATION_JSON_TYPE)
        .build();
  }
}

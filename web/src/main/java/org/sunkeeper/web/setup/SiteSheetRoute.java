package org.sunkeeper.web.setup;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.sunkeeper.ejb.setup.SiteSheets;
import org.sunkeeper.web.api.Answers;

@Path("site-sheets")
@RequestScoped
public class SiteSheetRoute {
  @Inject SiteSheets sheets;

  @POST
  public Response register(@Context HttpServletRequest request) throws IOException {
    SiteSheets.Registered registered = sheets.register(request.getInputStream());
    return Answers.json(
        JSON.createObjectBuilder()
            .add("registered", JSON.createArrayBuilder(registered.keys()))
            .add("warnings", JSON.createArrayBuilder(registered.warnings()))
            .build());
  }
}

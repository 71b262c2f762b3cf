package org.sunkeeper.web.plant;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.plant.SiteDocuments;
import org.sunkeeper.web.api.Answers;

@Path("sites")
@RequestScoped
public class SiteRoutes {
  @Inject SiteDocuments sites;

  @GET
  public Response all() {
    return Answers.documents(sites.all());
  }

  @GET
  @Path("{site}")
  public Response get(@PathParam("site") String site) {
    return Answers.json(sites.get(site));
  }

  @PUT
  @Path("{site}")
  public Response put(@PathParam("site") String site, InputStream body) {
    return Answers.json(sites.put(site, JsonText.read(body)));
  }
}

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
import org.sunkeeper.ejb.plant.SiteRegister;
import org.sunkeeper.web.api.Answers;

@Path("sites")
@RequestScoped
public class SiteRoutes {
  @Inject SiteRegister sites;
  @Inject SiteDocuments documents;

  @GET
  public Response all() {
    return Answers.documents(sites.all().stream().map(SiteDocuments::write).toList());
  }

  @GET
  @Path("{site}")
  public Response get(@PathParam("site") String site) {
    return Answers.json(SiteDocuments.write(sites.get(site)));
  }

  @PUT
  @Path("{site}")
  public Response put(@PathParam("site") String site, InputStream body) {
    return Answers.json(
        SiteDocuments.write(sites.put(site, documents.request(JsonText.read(body)))));
  }
}

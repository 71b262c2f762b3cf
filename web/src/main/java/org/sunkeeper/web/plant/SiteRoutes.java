package org.sunkeeper.web.plant;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.corrections.ShiftChoice;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.plant.RegisteredSite;
import org.sunkeeper.ejb.plant.SiteDocuments;
import org.sunkeeper.ejb.plant.SiteRegister;
import org.sunkeeper.ejb.plant.SiteSpec;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.api.Versions;

@Path("sites")
@RequestScoped
public class SiteRoutes {
  @Inject Versions versions;
  @Inject SiteRegister sites;
  @Inject SiteDocuments documents;

  @GET
  public Response all() {
    return Answers.documents(sites.all().stream().map(SiteDocuments::write).toList());
  }

  @GET
  @Path("{site}")
  public Response get(@PathParam("site") String site) {
    return Versions.get(editable(sites, site));
  }

  static Versions.Editable editable(SiteRegister sites, String key) {
    return new Versions.Editable("site " + key, () -> SiteDocuments.write(sites.get(key)));
  }

  @PUT
  @Path("{site}")
  public Response put(
      @PathParam("site") String site,
      @QueryParam("shiftReadings") @Nullable String shiftReadings,
      @QueryParam("except") @DefaultValue("") String except,
      InputStream body) {
    ShiftChoice shift =
        new ShiftChoice(
            Answers.flag("shiftReadings", shiftReadings),
            Arrays.stream(except.split(","))
                .map(String::strip)
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toSet()));
    Request<SiteSpec> request = documents.request(JsonText.read(body));
    return versions.put(editable(sites, site), () -> answer(sites.put(site, request, shift)));
  }

  private static JsonObject answer(RegisteredSite stored) {
    JsonObject document = SiteDocuments.write(stored);
    JsonArrayBuilder warnings = JSON.createArrayBuilder(document.getJsonArray("warnings"));
    stored.effects().forEach(warnings::add);
    return JSON.createObjectBuilder(document).add("warnings", warnings).build();
  }
}

package org.sunkeeper.web.models;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.models.ModelChoice;
import org.sunkeeper.ejb.models.ModelShelf;
import org.sunkeeper.web.api.Versions;

@Path("model-in-use")
@RequestScoped
public class ModelChoiceRoute {
  @Inject Versions versions;
  @Inject ModelShelf shelf;

  @PUT
  public Response use(InputStream body) {
    JsonValue document = JsonText.read(body);
    Fields fields = Fields.of(document);
    String site = fields.optionalText("site").orElse("");
    String installation = fields.optionalText("installation").orElse("");
    String purpose = fields.optionalText("purpose").orElse("MAIN");
    return versions.put(
        editable(site, installation, purpose),
        () ->
            ModelDocument.write(
                shelf.use(site, installation, purpose, Request.of(document, ModelChoice::read))));
  }

  @GET
  public Response inUse(
      @QueryParam("site") @DefaultValue("") String site,
      @QueryParam("installation") @DefaultValue("") String installation,
      @QueryParam("purpose") @DefaultValue("MAIN") String purpose) {
    return Versions.get(editable(site, installation, purpose));
  }

  private Versions.Editable editable(String site, String installation, String purpose) {
    return new Versions.Editable(
        String.join(" ", "model", site, installation, purpose),
        () -> ModelDocument.write(shelf.inUse(site, installation, purpose)));
  }
}

package org.sunkeeper.web.models;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.models.ModelChoice;
import org.sunkeeper.ejb.models.ModelShelf;
import org.sunkeeper.web.api.Answers;

@Path("model-in-use")
@RequestScoped
public class ModelChoiceRoute {
  @Inject ModelShelf shelf;

  @PUT
  public Response use(InputStream body) {
    JsonValue document = JsonText.read(body);
    Fields fields = Fields.of(document);
    return Answers.json(
        ModelDocument.write(
            shelf.use(
                fields.optionalText("site").orElse(""),
                fields.optionalText("installation").orElse(""),
                fields.optionalText("purpose").orElse("MAIN"),
                Request.of(document, ModelChoice::read))));
  }
}

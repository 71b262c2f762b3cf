package org.sunkeeper.web.mail;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.mail.EmailAddress;
import org.sunkeeper.ejb.mail.MailChoiceEdit;
import org.sunkeeper.ejb.mail.MailChoices;
import org.sunkeeper.ejb.mail.MailServer;
import org.sunkeeper.ejb.mail.MailSettings;
import org.sunkeeper.web.api.Versions;

@Path("mail")
@RequestScoped
public class MailRoutes {
  private static final Bundle TEXTS = Bundle.beside(MailRoutes.class);

  @Inject Versions versions;
  @Inject MailSettings settings;
  @Inject MailChoices choices;

  @GET
  @Path("server")
  public Response server() {
    return Versions.get(server(settings));
  }

  static Versions.Editable server(MailSettings settings) {
    return new Versions.Editable(
        "mail server",
        () ->
            settings
                .get()
                .map(server -> server.document().build())
                .orElseThrow(
                    () -> Refusal.because(Refusal.Reason.NOT_FOUND, TEXTS.text("server.none"))));
  }

  static Versions.Editable choice(MailChoices choices) {
    return new Versions.Editable("mail choice", () -> document(choices.get()));
  }

  @PUT
  @Path("server")
  public Response putServer(InputStream body) {
    Request<MailServer> request = Request.of(JsonText.read(body), MailServer::read);
    return versions.put(server(settings), () -> settings.put(request).document().build());
  }

  @DELETE
  @Path("server")
  public void removeServer() {
    settings.remove();
  }

  @POST
  @Path("test")
  public void test(InputStream body) {
    settings.test(Request.of(JsonText.read(body), fields -> EmailAddress.read(fields, "to")));
  }

  @GET
  @Path("choice")
  public Response choice() {
    return Versions.get(choice(choices));
  }

  @PUT
  @Path("choice")
  public Response putChoice(InputStream body) {
    Request<MailChoiceEdit> request = Request.of(JsonText.read(body), MailChoiceEdit::read);
    return versions.put(choice(choices), () -> document(choices.put(request)));
  }

  static JsonObject document(MailChoices.Chosen choice) {
    return JsonText.JSON
        .createObjectBuilder()
        .add("address", choice.address())
        .add("delivery", choice.delivery())
        .add("leastSeverity", choice.leastSeverity())
        .add("sites", JsonText.JSON.createArrayBuilder(choice.sites()))
        .add("digestHour", choice.digestHour())
        .add("zone", choice.zone().getId())
        .build();
  }
}

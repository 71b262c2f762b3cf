package org.sunkeeper.web.mail;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.mail.MailChoices;
import org.sunkeeper.ejb.mail.MailSettings;
import org.sunkeeper.web.api.Answers;

@Path("mail")
@RequestScoped
public class MailRoutes {
  @Inject MailSettings settings;
  @Inject MailChoices choices;

  @GET
  @Path("server")
  public Response server() {
    return Answers.json(
        settings
            .get()
            .orElseThrow(
                () -> Refusal.because(Refusal.Reason.NOT_FOUND, "No mail server is set.")));
  }

  @PUT
  @Path("server")
  public Response putServer(InputStream body) {
    return Answers.json(settings.put(JsonText.read(body)));
  }

  @DELETE
  @Path("server")
  public void removeServer() {
    settings.remove();
  }

  @POST
  @Path("test")
  public void test(InputStream body) {
    settings.test(JsonText.read(body));
  }

  @GET
  @Path("choice")
  public Response choice() {
    return Answers.json(choices.get());
  }

  @PUT
  @Path("choice")
  public Response putChoice(InputStream body) {
    return Answers.json(choices.put(JsonText.read(body)));
  }
}

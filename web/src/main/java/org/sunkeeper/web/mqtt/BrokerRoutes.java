package org.sunkeeper.web.mqtt;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.mqtt.BrokerDetails;
import org.sunkeeper.ejb.mqtt.Brokers;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.api.Versions;

@Path("sites/{site}/mqtt")
@RequestScoped
public class BrokerRoutes {
  private static final Bundle TEXTS = Bundle.beside(BrokerRoutes.class);

  @Inject Versions versions;
  @Inject Brokers brokers;

  @PathParam("site")
  String site;

  @GET
  public Response get() {
    String version = BrokerDocument.editable(brokers, site).version();
    return Response.fromResponse(
            Answers.json(
                brokers
                    .get(site)
                    .map(BrokerDocument::of)
                    .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.subscription"), site))))
        .tag(version)
        .build();
  }

  @PUT
  public Response put(InputStream body) {
    Request<BrokerDetails> request = Request.of(JsonText.read(body), BrokerDetails::read);
    return versions.put(
        BrokerDocument.editable(brokers, site),
        () -> BrokerDocument.of(brokers.put(site, request)));
  }

  @DELETE
  public void remove() {
    brokers.remove(site);
  }
}

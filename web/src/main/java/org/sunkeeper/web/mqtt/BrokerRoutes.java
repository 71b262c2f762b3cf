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

@Path("sites/{site}/mqtt")
@RequestScoped
public class BrokerRoutes {
  private static final Bundle TEXTS = Bundle.beside(BrokerRoutes.class);

  @Inject Brokers brokers;

  @PathParam("site")
  String site;

  @GET
  public Response get() {
    return Answers.json(
        brokers
            .get(site)
            .map(BrokerDocument::of)
            .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.subscription"), site)));
  }

  @PUT
  public Response put(InputStream body) {
    return Answers.json(
        BrokerDocument.of(brokers.put(site, Request.of(JsonText.read(body), BrokerDetails::read))));
  }

  @DELETE
  public void remove() {
    brokers.remove(site);
  }
}

package org.sunkeeper.web.ledger;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.ledger.ExchangeRates;
import org.sunkeeper.ejb.ledger.Rates;
import org.sunkeeper.web.api.Versions;

@Path("exchange-rates")
@RequestScoped
public class RateRoutes {
  @Inject ExchangeRates rates;
  @Inject Versions versions;

  @GET
  public Response all() {
    return Versions.get(editable(rates));
  }

  @PUT
  public Response put(InputStream body) {
    Request<Rates> request = Request.of(JsonText.read(body), Rates::read);
    return versions.put(editable(rates), () -> rates.put(request).document());
  }

  static Versions.Editable editable(ExchangeRates rates) {
    return new Versions.Editable("exchange rates", () -> rates.get().document());
  }
}

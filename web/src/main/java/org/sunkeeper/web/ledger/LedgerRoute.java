package org.sunkeeper.web.ledger;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.sunkeeper.ejb.ledger.Tariffs;
import org.sunkeeper.web.api.Answers;

@Path("sites/{site}/installations/{installation}/losses")
@RequestScoped
public class LedgerRoute {
  @Inject Tariffs tariffs;

  @GET
  public Response losses(
      @PathParam("site") String site,
      @PathParam("installation") String installation,
      @Context UriInfo uri) {
    return Answers.list(
        tariffs.ledger(site, installation, Answers.bounds(uri)).stream(),
        (out, entry) ->
            out.write("date", entry.date().toString())
                .write("cause", entry.cause().name())
                .write("lostKwh", Answers.number(entry.lost().kwh()))
                .write("lostMoney", Answers.number(entry.lost().money())));
  }
}

package org.sunkeeper.web.ledger;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.Function;
import org.sunkeeper.analytics.ledger.Tariff;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.ledger.TariffList;
import org.sunkeeper.ejb.ledger.Tariffs;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.api.Versions;

@Path("sites/{site}/tariffs")
@RequestScoped
public class TariffRoutes {
  @Inject Tariffs tariffs;
  @Inject Versions versions;

  @PathParam("site")
  String site;

  @GET
  public Response all() {
    return Versions.get(editable(tariffs, site));
  }

  @PUT
  public Response put(InputStream body) {
    Request<TariffList> request = request(JsonText.read(body));
    return versions.put(editable(tariffs, site), () -> document(tariffs.put(site, request)));
  }

  @GET
  @Path("hourly")
  public Response hourly() {
    return hourly(tariffs.get(site));
  }

  @POST
  @Path("hourly")
  public Response addHourly(InputStream file) {
    return hourly(tariffs.addHourly(site, file));
  }

  @DELETE
  @Path("hourly")
  public void removeHourly() {
    tariffs.removeHourly(site);
  }

  static Request<TariffList> request(JsonValue list) {
    return Request.timed(JSON.createObjectBuilder().add("tariffs", list).build(), TariffList::read);
  }

  static Versions.Editable editable(Tariffs tariffs, String site) {
    return new Versions.Editable("tariffs " + site, () -> document(tariffs.get(site)));
  }

  /** A tariff that begins with a day has that date. */
  static JsonArray document(Tariffs.Sheet sheet) {
    JsonArrayBuilder list = JSON.createArrayBuilder();
    for (Tariff tariff : sheet.tariffs()) {
      ZonedDateTime from = tariff.from().atZone(sheet.site().zone());
      JsonObjectBuilder one =
          JSON.createObjectBuilder()
              .add(
                  "from",
                  from.equals(from.toLocalDate().atStartOfDay(from.getZone()))
                      ? from.toLocalDate().toString()
                      : Answers.iso(from.toOffsetDateTime()))
              .add("pricePerKwh", tariff.pricePerKwh());
      JsonArrayBuilder hours = JSON.createArrayBuilder();
      tariff
          .hours()
          .forEach(
              span ->
                  hours.add(
                      JSON.createObjectBuilder()
                          .add("from", span.from().toString())
                          .add("to", span.to().toString())
                          .add("pricePerKwh", span.pricePerKwh())));
      list.add(tariff.hours().isEmpty() ? one : one.add("hours", hours));
    }
    return list.build();
  }

  private static Response hourly(Tariffs.Sheet sheet) {
    Optional<Tariffs.Hourly> hourly = Optional.ofNullable(sheet.hourly());
    Function<Instant, String> local =
        time -> Answers.iso(time.atZone(sheet.site().zone()).toOffsetDateTime());
    return Answers.json(
        JSON.createObjectBuilder()
            .add("count", hourly.map(Tariffs.Hourly::count).orElse(0))
            .add("first", Answers.text(hourly.map(Tariffs.Hourly::first).map(local).orElse(null)))
            .add("last", Answers.text(hourly.map(Tariffs.Hourly::last).map(local).orElse(null)))
            .add("meanPerKwh", Answers.number(hourly.map(Tariffs.Hourly::meanPerKwh).orElse(null)))
            .build());
  }
}

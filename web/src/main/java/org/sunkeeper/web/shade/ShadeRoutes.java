package org.sunkeeper.web.shade;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.Function;
import org.sunkeeper.analytics.yields.ShadeMap;
import org.sunkeeper.analytics.yields.YearOfShade;
import org.sunkeeper.ejb.yields.Shades;
import org.sunkeeper.web.api.Answers;

@Path("sites/{site}/installations/{installation}/shade")
@RequestScoped
public class ShadeRoutes {
  @Inject Shades shades;

  @GET
  public Response shade(
      @PathParam("site") String site, @PathParam("installation") String installation) {
    Shades.Finding finding = shades.of(site, installation);
    Optional<YearOfShade> year = Optional.ofNullable(finding.year());
    Function<Function<YearOfShade, Double>, JsonValue> figure =
        read -> Answers.number(year.map(read).orElse(null));
    JsonArrayBuilder months = JSON.createArrayBuilder();
    JsonArrayBuilder map = JSON.createArrayBuilder();
    year.ifPresent(
        known -> {
          known.months().forEach(month -> months.add(document(month)));
          known.map().cells().forEach(cell -> map.add(document(cell)));
        });
    return Answers.json(
        JSON.createObjectBuilder()
            .add("notable", year.filter(YearOfShade::isNotable).isPresent())
            .add("judgedDays", year.map(YearOfShade::judgedDays).orElse(0))
            .add("unseenDays", year.map(YearOfShade::unseenDays).orElse(YearOfShade.YEAR_DAYS))
            .add("lostKwh", figure.apply(YearOfShade::lostKwh))
            .add("yearlyKwh", figure.apply(YearOfShade::yearlyKwh))
            .add("yearlyCost", figure.apply(finding::yearlyCost))
            .add("months", months)
            .add("map", map)
            .build());
  }

  private static JsonObjectBuilder document(YearOfShade.Month month) {
    return JSON.createObjectBuilder()
        .add("month", month.month().toString())
        .add("judgedDays", month.judgedDays())
        .add("lostKwh", Answers.number(month.lostKwh()))
        .add("expectedKwh", Answers.number(month.expectedKwh()))
        .add("hours", JSON.createArrayBuilder(month.hours()));
  }

  private static JsonObjectBuilder document(ShadeMap.Cell cell) {
    return JSON.createObjectBuilder()
        .add("azimuth", cell.azimuth())
        .add("elevation", cell.elevation())
        .add("loss", Answers.number(cell.lossPercent() / 100))
        .add("halfHours", cell.halfHours());
  }
}

package org.sunkeeper.web.ledger;

import static java.util.Objects.requireNonNull;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primefaces.event.FileUploadEvent;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.ledger.TariffList;
import org.sunkeeper.ejb.ledger.Tariffs;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.web.api.Versions;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

/** A site's dated tariffs, and its hourly prices. */
@Named
@ViewScoped
public class TariffsPage implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Set<String> NUMBERS = Set.of("pricePerKwh");

  @Inject Tariffs tariffs;
  @Inject Versions versions;
  @Inject Texts texts;
  @Inject Clock clock;

  private final List<Row> rows = new ArrayList<>();
  private Tariffs.@Nullable Sheet sheet;
  private String version = "";

  /** One tariff as the form holds it. */
  public record Row(Map<String, String> form, List<Map<String, String>> hours)
      implements Serializable {}

  public void load() {
    Forms.load(() -> show(tariffs.get(Forms.parameter("site"))));
  }

  private void show(Tariffs.Sheet stored) {
    sheet = stored;
    JsonArray document = TariffRoutes.document(stored);
    version = Versions.of(document);
    rows.clear();
    for (JsonObject one : document.getValuesAs(JsonObject.class)) {
      List<Map<String, String>> hours = new ArrayList<>();
      one.getOrDefault("hours", JsonValue.EMPTY_JSON_ARRAY)
          .asJsonArray()
          .forEach(span -> hours.add(Forms.fromJson(span.asJsonObject())));
      rows.add(new Row(Forms.fromJson(one), hours));
    }
  }

  public void add() {
    rows.add(
        new Row(
            new HashMap<>(Map.of("from", LocalDate.now(clock.withZone(site().zone())).toString())),
            new ArrayList<>()));
  }

  public void remove(int index) {
    rows.remove(index);
  }

  public void addHours(int index) {
    rows.get(index).hours.add(new HashMap<>());
  }

  public void removeHours(int index, int span) {
    rows.get(index).hours.remove(span);
  }

  public void save() {
    JsonArrayBuilder list = JSON.createArrayBuilder();
    for (Row row : rows) {
      JsonArrayBuilder hours = JSON.createArrayBuilder();
      row.hours.forEach(span -> hours.add(Forms.toJson(span, NUMBERS)));
      list.add(Forms.toJson(row.form, NUMBERS).add("hours", hours));
    }
    Request<TariffList> request = TariffRoutes.request(list.build());
    Forms.attempt(
        () -> {
          versions.save(
              TariffRoutes.editable(tariffs, site().key()),
              version,
              () -> show(tariffs.put(site().key(), request)));
          Forms.info(texts.get("tariffs.saved"));
        });
  }

  public void receive(FileUploadEvent event) throws IOException {
    try (InputStream content = event.getFile().getInputStream()) {
      Forms.attempt(() -> sheet = tariffs.addHourly(site().key(), content));
    }
  }

  public void removeHourly() {
    Forms.attempt(() -> sheet = tariffs.removeHourly(site().key()));
  }

  public String price(double perKwh) {
    return Figures.price(perKwh, site().currency());
  }

  private SiteHeading site() {
    return requireNonNull(sheet).site();
  }

  public Tariffs.@Nullable Sheet getSheet() {
    return sheet;
  }

  public List<Row> getRows() {
    return rows;
  }

  public long getLargestBytes() {
    return Tariffs.LARGEST_FILE_BYTES;
  }
}

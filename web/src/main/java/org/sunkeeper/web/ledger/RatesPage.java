package org.sunkeeper.web.ledger;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonArrayBuilder;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.ledger.ExchangeRates;
import org.sunkeeper.ejb.ledger.Rates;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.web.api.Versions;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

/** A rate for each currency that a site has. */
@Named
@ViewScoped
public class RatesPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject ExchangeRates rates;
  @Inject Overview overview;
  @Inject Versions versions;
  @Inject Texts texts;

  private List<Map<String, String>> rows = List.of();
  private String version = "";

  @PostConstruct
  void load() {
    Rates stored = rates.get();
    version = Versions.of(stored.document());
    rows =
        Stream.concat(
                overview.headings().stream().map(SiteHeading::currency),
                stored.byCurrency().keySet().stream())
            .distinct()
            .sorted()
            .<Map<String, String>>map(
                currency ->
                    new HashMap<>(
                        Map.of(
                            "currency",
                            currency,
                            "worth",
                            Optional.ofNullable(stored.byCurrency().get(currency))
                                .map(Forms::plain)
                                .orElse(""))))
            .toList();
  }

  public void save() {
    JsonArrayBuilder list = JSON.createArrayBuilder();
    given().forEach(row -> list.add(Forms.toJson(row, Set.of("worth"))));
    Request<Rates> request =
        Request.of(JSON.createObjectBuilder().add("rates", list).build(), Rates::read);
    Forms.attempt(
        () -> {
          version = versions.save(RateRoutes.editable(rates), version, () -> rates.put(request));
          Forms.info(texts.get("rates.saved"));
        });
  }

  /** Where a row stands in the document, which leaves out the empty ones. */
  public String pathOf(Map<String, String> row) {
    return "rates[" + given().indexOf(row) + "].";
  }

  private List<Map<String, String>> given() {
    return rows.stream().filter(row -> !Forms.text(row, "worth").isBlank()).toList();
  }

  public List<Map<String, String>> getRows() {
    return rows;
  }
}

package org.sunkeeper.ejb.ledger;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.plant.SiteHeading;

/** What one unit of each currency is worth in any common one. They serve only to rank losses. */
public record Rates(Map<String, Double> byCurrency) {
  private static final Bundle TEXTS = Bundle.beside(Rates.class);

  public static Rates read(Fields fields) {
    Map<String, Double> rates = new TreeMap<>();
    for (Fields one : fields.objects("rates")) {
      String currency = one.text("currency").toUpperCase(Locale.ROOT);
      if (!currency.matches("[A-Z]{3}")
          || rates.put(currency, one.number("worth", 1e-9, 1e9)) != null) {
        throw one.refuse("currency", TEXTS.text("rate.currency"));
      }
    }
    return new Rates(rates);
  }

  public JsonObject document() {
    JsonArrayBuilder rates = JSON.createArrayBuilder();
    new TreeMap<>(byCurrency)
        .forEach(
            (currency, worth) ->
                rates.add(
                    JSON.createObjectBuilder().add("currency", currency).add("worth", worth)));
    return JSON.createObjectBuilder().add("rates", rates).build();
  }

  /** Whether amounts in all of these can be compared. */
  public boolean compare(Collection<String> currencies) {
    return Set.copyOf(currencies).size() <= 1 || byCurrency.keySet().containsAll(currencies);
  }

  /**
   * The largest daily loss first: in money where that can be compared among all the items, and else
   * in energy.
   *
   * @param kwhPerDay null where it is not known
   */
  public <T> Comparator<T> largestFirst(
      Collection<T> items, Function<T, SiteHeading> site, Function<T, @Nullable Double> kwhPerDay) {
    boolean inMoney = compare(items.stream().map(item -> site.apply(item).currency()).toList());
    ToDoubleFunction<T> kwh = item -> Objects.requireNonNullElse(kwhPerDay.apply(item), 0.0);
    ToDoubleFunction<T> money =
        item ->
            kwh.applyAsDouble(item)
                * site.apply(item).pricePerKwh()
                * byCurrency.getOrDefault(site.apply(item).currency(), 1.0);
    return Comparator.comparingDouble(inMoney ? money : kwh).thenComparingDouble(kwh).reversed();
  }
}

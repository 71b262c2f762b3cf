package org.sunkeeper.ejb.ledger;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Map;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.persistence.schema.Settings;

@ApplicationScoped
public class StoredRates {
  private static final String SETTING = "exchangeRates";

  @Inject Settings settings;

  public Rates get() {
    return settings
        .get(SETTING)
        .map(text -> Rates.read(Fields.of(JsonText.object(text))))
        .orElseGet(() -> new Rates(Map.of()));
  }

  void put(Rates rates) {
    settings.put(SETTING, rates.document().toString());
  }
}

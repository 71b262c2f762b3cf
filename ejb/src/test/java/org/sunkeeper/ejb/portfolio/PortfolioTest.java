package org.sunkeeper.ejb.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sunkeeper.ejb.ledger.Rates;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.Status;

class PortfolioTest {
  private static Portfolio.Row row(
      String key, String currency, Double lost, Status.Severity severity) {
    return new Portfolio.Row(
        new SiteHeading(
            key, key, ZoneOffset.UTC, currency, currency.equals("JPY") ? 20 : 0.1, false, false),
        severity,
        "",
        1,
        0,
        lost,
        null,
        false,
        new double[0],
        new boolean[0],
        "",
        "",
        new Production(LocalDate.EPOCH, null, null, false));
  }

  private static final List<Portfolio.Row> ROWS =
      List.of(
          row("healthy", "EUR", 0.0, Status.Severity.OK),
          row("yen", "JPY", 80.0, Status.Severity.FAULT),
          row("small", "EUR", 5.0, Status.Severity.FAULT),
          row("unknown", "USD", null, Status.Severity.UNKNOWN),
          row("large", "EUR", 90.0, Status.Severity.ATTENTION),
          row("dollar", "USD", 95.0, Status.Severity.FAULT));

  @Test
  void withoutARateForEachCurrencyEnergyRanks() {
    assertThat(Portfolio.ranked(ROWS, new Rates(Map.of("EUR", 1.0, "USD", 0.5))))
        .extracting(row -> row.site().key())
        .containsExactly("dollar", "large", "yen", "small", "unknown", "healthy");
  }

  /** They lose 9.60, 9, 4.75 and 0.50 EUR. */
  @Test
  void withRatesMoneyRanks() {
    assertThat(Portfolio.ranked(ROWS, new Rates(Map.of("EUR", 1.0, "USD", 0.5, "JPY", 0.006))))
        .extracting(row -> row.site().key())
        .containsExactly("yen", "large", "dollar", "small", "unknown", "healthy");
  }
}

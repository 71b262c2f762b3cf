package org.sunkeeper.ejb.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.Status;

class PortfolioTest {
  private static Portfolio.Row row(
      String key, String currency, Double lost, Status.Severity severity) {
    return new Portfolio.Row(
        new SiteHeading(key, key, ZoneOffset.UTC, currency, 1, false, false),
        severity,
        "",
        1,
        0,
        lost,
        null,
        false,
        new double[0],
        new boolean[0]);
  }

  @Test
  void amountsAreRankedWithinTheirCurrency() {
    List<Portfolio.Row> rows =
        List.of(
            row("healthy", "EUR", 0.0, Status.Severity.OK),
            row("yen", "JPY", 300.0, Status.Severity.FAULT),
            row("small", "EUR", 5.0, Status.Severity.FAULT),
            row("unknown", "USD", null, Status.Severity.UNKNOWN),
            row("large", "EUR", 90.0, Status.Severity.ATTENTION));
    assertThat(Portfolio.ranked(rows))
        .extracting(row -> row.site().key())
        .containsExactly("large", "small", "yen", "unknown", "healthy");
  }
}

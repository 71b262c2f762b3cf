package org.sunkeeper.ejb.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunkeeper.analytics.intake.ImportOptions;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.UploadedTables;

class HourlyPriceFileTest {
  private static Series read(String text) {
    return UploadedTables.read(
        new ByteArrayInputStream(text.replace('|', '\n').getBytes(UTF_8)),
        bytes -> {},
        tables -> HourlyPriceFile.read(tables, ZoneId.of("Europe/Berlin"), ImportOptions.NONE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,price|2024-06-13T10:00:00Z,0.0855|2024-06-13T11:00:00Z,-0.012",
        "Day-ahead||Datum;Preis [EUR/MWh]|13.06.2024 12:00;85,5|13.06.2024 13:00;-12,0",
        "time,volume,Price (ct/kWh)|2024-06-13 13:00,7,-1.2|2024-06-13 12:00,9,8.55"
      })
  void pricesAreReadAsExchangesWriteThem(String file) {
    Series prices = read(file);

    assertThat(prices.timesMs()[0]).isEqualTo(Instant.parse("2024-06-13T10:00:00Z").toEpochMilli());
    assertThat(prices.values()).containsExactly(new double[] {0.0855, -0.012}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "time,DE,FR|2024-06-13 12:00,1,2|2024-06-13 13:00,1,2 # 2 columns of numbers",
        "time,price|2024-06-13,1|2024-06-14,2 # no prices by the hour",
        "time,price|2024-06-13 12:00,1|2024-06-13 13:00,2|2024-06-13 12:00,3 # Line 4 gives a"
            + " second price",
        "time,price|2024-06-13 12:00,1|2024-06-13 13:00,2|2024-06-13 14:00,dear|2024-06-13"
            + " 15:00,2|2024-06-13 16:00,2 # Line 4"
      })
  void whatIsUnclearIsRefusedWithItsCause(String file, String cause) {
    assertThatThrownBy(() -> read(file)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
  }
}

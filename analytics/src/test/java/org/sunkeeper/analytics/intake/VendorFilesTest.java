package org.sunkeeper.analytics.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.readings.FileColumn;

/** Each file untouched, against counts and values that are taken from its text here. */
class VendorFilesTest {
  private static final ZoneId ZONE = ZoneOffset.ofHours(-7);

  private static byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(SharedData.file(name));
  }

  /** The numbers in a column, of the rows that begin as a pattern says. */
  private static double[] numbers(String name, String separator, String rowStart, int column)
      throws IOException {
    return new String(bytes(name), StandardCharsets.ISO_8859_1)
        .lines()
        .filter(line -> line.matches(rowStart + ".*"))
        .map(line -> line.split(separator, -1)[column].replace(',', '.'))
        .filter(cell -> cell.matches("-?[\\d.]+([eE]-?\\d+)?"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          exports/sma_webui_5min.csv        | Metering.TotWhOut          | `,` | 1 | 2025-06-30T00:00 | 2025-07-13T23:55
          exports/enphase_custom_report.csv | Energy Produced (Wh)       | `,` | 1 | 2024-01-01T00:00 | 2024-08-20T23:00
          pv/Baseline6kW_2015_11_11.dat     | Sys1Wac_Avg                | `,` | 7 | 2015-11-11T00:00 | 2015-11-11T22:30
          pv/MET_2015_11_11.dat             | Global_Wm2_Avg             | `,` | 2 | 2015-11-11T00:00 | 2015-11-11T22:30
          weather/midc_raw_20181018.txt     | Direct Normal [W/m^2]      | `,` | 4 | 2018-10-18T00:00 | 2018-10-18T23:59
          """)
  void aColumnIsReadWhole(
      String name,
      String title,
      String separator,
      int column,
      LocalDateTime first,
      LocalDateTime last)
      throws IOException {
    Uploads read = Uploads.read(bytes(name), ZONE, title);

    assertThat(read.of(title).values().stream().mapToDouble(one -> one).toArray())
        .containsExactly(numbers(name, separator, "\\d", column));
    assertThat(List.of(read.of(title).firstKey(), read.of(title).lastKey()))
        .containsExactly(first.atZone(ZONE).toInstant(), last.atZone(ZONE).toInstant());
    assertThat(read.counts().problems()).isEmpty();
  }

  @Test
  void theSecondOfTwoColumnsOfOneName() throws IOException {
    String name = "exports/sma_webui_5min.csv";

    assertThat(
            Uploads.read(bytes(name), ZONE, "DcMs.Watt (Avg) #2")
                .of("DcMs.Watt (Avg) #2")
                .values()
                .stream()
                .mapToDouble(one -> one)
                .toArray())
        .containsExactly(numbers(name, ",", "\\d", 22));
  }

  @Test
  void aCounterWithDecimalCommasAndEmptyNights() throws IOException {
    String name = "exports/sma_sunnybeam.csv";
    NavigableMap<Instant, Double> counter =
        Uploads.read(bytes(name), ZONE, "E-Total").of("E-Total");

    assertThat(counter).hasSize(numbers(name, ";", "\\d", 1).length);
    assertThat(counter.firstEntry())
        .isEqualTo(Map.entry(Instant.parse("2023-11-01T15:20:00Z"), 46609.111));
  }

  @Test
  void severalInvertersInTurn() throws IOException {
    String name = "exports/danfoss_comlynx.txt";
    Uploads read =
        Uploads.read(
            bytes(name),
            ZONE,
            Map.of(
                "two",
                new FileColumn("Potenza [W]", "Numero dispositivo", "2"),
                "warm",
                new FileColumn("Temperatura [°C]", "Numero di serie", "000004N000")));

    assertThat(read.of("two").values().stream().mapToDouble(one -> one).toArray())
        .containsExactly(numbers(name, "\t", "\\d[^\t]*\t2\t", 3));
    assertThat(read.of("warm").firstEntry())
        .isEqualTo(Map.entry(Instant.parse("2019-09-02T00:40:00Z"), 50.0));
    assertThatThrownBy(() -> Uploads.read(bytes(name), ZONE, "Potenza [W]"))
        .hasMessageContaining("such as \"Numero dispositivo\" and \"2\"");
  }
}

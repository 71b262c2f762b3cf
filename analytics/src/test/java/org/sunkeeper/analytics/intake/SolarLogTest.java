package org.sunkeeper.analytics.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sunkeeper.analytics.intake.Uploads.BERLIN;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.readings.Counts;

class SolarLogTest {
  private static final String MINUTES =
      """
      m[mi++]="03.05.24 10:30:00|1200;630;620;2300;351;349;41|600;640;1150;300|820;38;19;2"
      m[mi++]="03.05.24 10:00:00|1200;630;620;1700;350;348;40|600;640;850;301|810;37;19;2"
      m[mi++]="03.05.24 09:30:00|1200;630;620;1100;352;347;39|600;640;550;302|800;35;18;3"
      """;
  private static final String DAYS =
      """
      da[dx++]="04.05.24|21000;3100|9000;1500"
      da[dx++]="03.05.24|18000;2900"
      da[dx++]="02.05.24|17000;2800"
      da[dx++]="01.05.24|1600
      """;

  @Test
  void eachInvertersValuesHaveTitlesAndASensorBoxHasPositions() {
    List<FilePreview.Column> columns = Uploads.preview(Uploads.bytes(MINUTES)).columns();

    assertThat(columns)
        .extracting(column -> column.title().replace("Inverter ", ""))
        .containsExactly(
            "1 Pac",
            "1 Pdc 1",
            "1 Pdc 2",
            "1 Day yield",
            "1 Udc 1",
            "1 Udc 2",
            "1 temperature",
            "2 Pac",
            "2 Pdc",
            "2 Day yield",
            "2 Udc",
            "#13",
            "#14",
            "#15",
            "#16");
    assertThat(columns.get(3).titles()).contains("Wh");
  }

  @Test
  void aColumnGoesByItsTitleOrItsPosition() {
    Uploads read = Uploads.read(MINUTES, "#5", "Inverter 2 Day yield", "#13");

    assertThat(read.of("#5").firstEntry())
        .isEqualTo(Map.entry(Instant.parse("2024-05-03T07:30:00Z"), 1100.0));
    assertThat(read.of("Inverter 2 Day yield").values()).containsExactly(550.0, 850.0, 1150.0);
    assertThat(read.of("#13").values()).containsExactly(800.0, 810.0, 820.0);
    assertThat(read.counts().problems()).isEmpty();
  }

  @Test
  void anInverterMayComeLaterAndACutLineIsRejected() {
    Uploads read = Uploads.read(DAYS, "#2", "#4");

    assertThat(read.of("#2").values()).containsExactly(17000.0, 18000.0, 21000.0);
    assertThat(read.of("#4")).containsOnlyKeys(Instant.parse("2024-05-03T22:00:00Z"));
    assertThat(read.counts().problems()).extracting(Counts.Problem::line).containsExactly(4);
  }

  @Test
  void aMonthIsDatedByItsFirstDay() {
    assertThat(
            Uploads.read("mo[mx++]=\"31.05.24|512000\"", "Energy of the month")
                .of("Energy of the month"))
        .containsOnlyKeys(Instant.parse("2024-04-30T22:00:00Z"));
  }

  @Test
  void aFolderIsReadByTitlesButNotByPositions() throws IOException {
    byte[] folder =
        Uploads.zip(
            Map.of(
                "min_day.js",
                Uploads.bytes(MINUTES),
                "days_hist.js",
                Uploads.bytes(DAYS),
                "base_vars.js",
                Uploads.bytes("var AnzahlWR = 2")));

    assertThat(Uploads.read(folder, BERLIN, "Inverter 1 Pac").of("Inverter 1 Pac").values())
        .containsExactly(1200.0, 1200.0, 1200.0);
    assertThatThrownBy(() -> Uploads.read(folder, BERLIN, "#2"))
        .hasMessageContaining("in one table and");
  }
}

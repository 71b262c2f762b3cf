package org.sunkeeper.analytics.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sunkeeper.analytics.intake.Uploads.BERLIN;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.SharedData;

/** The small inputs beside the measured files, against the results that their README gives. */
class SharedCasesTest {
  private static byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(SharedData.file("../cases/" + name));
  }

  @ParameterizedTest
  @CsvSource({
    "time_range.csv,energy,2025-06-18T08:00,10.9",
    "time_range_one_cell.csv,energy,2025-06-18T08:00,10.9",
    "time_with_dst.csv,energy,2025-06-18T08:00,10.9",
    "time_in_kanji.csv,energy,2025-06-18T08:00,10.9",
    "shift_jis.csv,発電電力量(kWh),2025-06-18T08:00,10.9",
    "no_titles.csv,#2,2025-06-16T00:00,47700",
    "solar_log.js,Pac,2025-06-18T12:00,9600",
    "energy.json,value,2025-06-18T11:00,5000",
    "grouped_with_total.csv,energy,2025-06-16T00:00,1039240",
    "odd_cells.csv,air,2025-03-04T06:00,-0.7"
  })
  void theProposedColumnIsReadWhole(String name, String title, LocalDateTime first, double sum)
      throws IOException {
    Uploads read = Uploads.read(bytes(name), BERLIN, title);

    assertThat(Uploads.preview(bytes(name)).columns().get(0).title()).isEqualTo(title);
    assertThat(read.of(title).firstKey()).isEqualTo(first.atZone(BERLIN).toInstant());
    assertThat(read.of(title).values().stream().mapToDouble(one -> one).sum())
        .isCloseTo(sum, within(1e-9));
    assertThat(read.counts().problems()).isEmpty();
  }

  @Test
  void entitiesInBlocksAreDevices() throws IOException {
    assertThat(Uploads.preview(bytes("wizard_entities_in_blocks.csv")).deviceColumn())
        .isEqualTo("entity_id");
  }
}

package org.sunkeeper.analytics.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.readings.Series;

class FileSampleTest {
  private static final Instant START = Instant.parse("2024-05-01T00:00:00Z");

  @ParameterizedTest
  @CsvSource({"4,600", "2000,600", "2000,-600"})
  void devicesInBlocksAreFoundAndSampled(int rows, long stepSeconds) throws IOException {
    StringBuilder text = new StringBuilder("what,state,when\n");
    List<String> names = List.of("door", "roof", "barn");
    for (int device = 0; device < names.size(); device++) {
      for (int row = 0; row < rows; row++) {
        text.append(names.get(device) + "," + (device == 0 ? "open" : 100 * device + row) + ",")
            .append(START.plusSeconds(row * stepSeconds + device) + "\n");
      }
    }
    byte[] file = text.toString().getBytes(UTF_8);

    FilePreview preview = Uploads.preview(file);
    Map<FileColumn, Series> series =
        Uploads.open(
            file,
            tables ->
                FileSample.ofEveryColumn(tables, preview, ZoneOffset.UTC, ImportOptions.NONE));

    assertThat(preview.devices()).isEqualTo(names);
    assertThat(preview.columns()).extracting(FilePreview.Column::position).containsExactly(2);
    assertThat(series)
        .containsOnlyKeys(
            new FileColumn("state", "what", "roof"), new FileColumn("state", "what", "barn"));
    assertThat(series.get(new FileColumn("state", "what", "barn")).values())
        .hasSize(rows)
        .contains(200, 203);
  }

  @Test
  void aStatusIsNoDevice() {
    StringBuilder text = new StringBuilder("time,mode,power\n");
    for (int row = 0; row < 900; row++) {
      text.append(
          START.plusSeconds(600L * row) + (row / 50 % 2 == 0 ? ",wait," : ",feed,") + row + "\n");
    }

    FilePreview preview = Uploads.preview(text.toString().getBytes(UTF_8));

    assertThat(preview.devices()).isEmpty();
    assertThat(preview.datesAlone()).isFalse();
  }
}

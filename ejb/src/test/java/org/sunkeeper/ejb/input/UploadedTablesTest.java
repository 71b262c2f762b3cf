package org.sunkeeper.ejb.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.formats.FilePreview;

class UploadedTablesTest {
  private static Refusal refusalOf(byte[] file) {
    return catchThrowableOfType(
        Refusal.class,
        () -> UploadedTables.read(new ByteArrayInputStream(file), size -> {}, FilePreview::of));
  }

  @Test
  void whatAReaderTurnsDownIsRefusedAsInvalid() {
    Refusal refusal = refusalOf("Dear Sir".getBytes(UTF_8));

    assertThat(refusal.reason()).isEqualTo(Refusal.Reason.INVALID);
    assertThat(refusal.field()).isEmpty();
    assertThat(refusal.detail()).startsWith("No table was found");
  }

  @Test
  void anArchivePastALimitIsRefusedAsTooLarge() throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      for (int day = 0; day <= 5000; day++) {
        zip.putNextEntry(new ZipEntry(day + ".csv"));
      }
    }

    Refusal refusal = refusalOf(archive.toByteArray());

    assertThat(refusal.reason()).isEqualTo(Refusal.Reason.TOO_LARGE);
    assertThat(refusal.detail()).isEqualTo("An archive may hold at most 5,000 files. Split it.");
  }
}

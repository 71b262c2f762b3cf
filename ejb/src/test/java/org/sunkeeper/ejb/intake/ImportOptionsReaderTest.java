package org.sunkeeper.ejb.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.formats.DateOrder;
import org.sunkeeper.analytics.formats.DecimalMark;
import org.sunkeeper.analytics.intake.ImportOptions;

class ImportOptionsReaderTest {
  @Test
  void choicesAreReadInAnyLetterCaseAndBlankSaysNothing() {
    assertThat(ImportOptionsReader.parse("+01:00", "mdy", "COMMA", true))
        .isEqualTo(
            new ImportOptions(ZoneOffset.ofHours(1), DateOrder.MDY, DecimalMark.COMMA, true));
    assertThat(ImportOptionsReader.parse(" ", "", null, false)).isEqualTo(ImportOptions.NONE);
  }

  @Test
  void anUnknownOrderIsRefusedWithTheKnownOnes() {
    assertThatThrownBy(() -> ImportOptionsReader.parse(null, "US", null, false))
        .hasMessage("must be one of DMY, MDY, YMD, not \"US\".");
  }
}

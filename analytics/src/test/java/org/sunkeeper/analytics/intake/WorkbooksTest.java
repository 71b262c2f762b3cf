package org.sunkeeper.analytics.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sunkeeper.analytics.intake.Uploads.BERLIN;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunkeeper.analytics.formats.UnreadableFile;

class WorkbooksTest {
  private static Map<Instant, Double> read(byte[] file) {
    Uploads read = Uploads.read(file, BERLIN, "Power");
    assertThat(read.counts().problems()).isEmpty();
    return read.of("Power");
  }

  @ParameterizedTest
  @CsvSource({
    "22,m/d/yy h:mm,false",
    "22,m/d/yy h:mm,true",
    "20,h:mm,false",
    "20,h:mm,true",
    "0,General,false",
    "0,General,true"
  })
  void aStampIsReadUnderAnyFormatAndEitherFirstYear(int id, String format, boolean from1904)
      throws IOException {
    String cell = "<c s='1'><v>%s</v></c>";
    double day = Workbooks.day(from1904);

    assertThat(read(Workbooks.xls(format, from1904))).isEqualTo(Workbooks.CLEAN);
    assertThat(
            read(
                Workbooks.xlsx(
                    "", id, from1904, cell.formatted(day + 0.5), cell.formatted(day + 0.75))))
        .isEqualTo(Workbooks.CLEAN);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 22})
  void aCellMayHoldAnIsoDate(int formatId) throws IOException {
    assertThat(
            read(
                Workbooks.xlsx(
                    "",
                    formatId,
                    false,
                    "<c s='1' t=\"d\"><v>2024-07-15T12:00:00</v></c>",
                    "<c t='d' s='1'><v>2024-07-15T17:59:59.99999979045242400</v></c>")))
        .isEqualTo(Workbooks.CLEAN);
  }

  @Test
  void anOdsSheetGivesItsValuesAndNotWhatItShows() throws IOException {
    assertThat(read(Workbooks.ods())).isEqualTo(Workbooks.CLEAN);
    // Under a clock's format, a stamp is saved as the hours since 1899.
    assertThat(
            read(
                Workbooks.ods(
                    Workbooks.odsContent(
                        Workbooks.odsRows("time", "PT1091724H00M00S", "PT1091730H00M00S")))))
        .isEqualTo(Workbooks.CLEAN);
  }

  @Test
  void anOdsSheetPastALimitIsRefused() throws IOException {
    for (String rows :
        List.of(
            "<t:table-row t:number-rows-repeated='1000000'><t:table-cell"
                + " t:number-columns-repeated='16000'><x:p>1</x:p></t:table-cell></t:table-row>",
            "<t:table-row><t:table-cell"
                + " t:number-columns-repeated='2000000000'><x:p>1</x:p></t:table-cell></t:table-row>",
            "<a b='" + "c".repeat(5 << 20) + "'/>",
            "<a>".repeat(100))) {
      byte[] file = Workbooks.ods(Workbooks.odsContent(rows));

      assertThatThrownBy(() -> read(file))
          .isInstanceOfSatisfying(
              UnreadableFile.class, refusal -> assertThat(refusal.isTooLarge()).isTrue());
    }
  }

  @Test
  void entitiesAreNotExpanded() throws IOException {
    String doctype = "<!DOCTYPE a [<!ENTITY e '45488.5'>]>";
    byte[] ods = Workbooks.ods(doctype + Workbooks.odsContent(""));
    byte[] xlsx =
        Workbooks.xlsx(doctype, 22, false, "<c s='1'><v>&e;</v></c>", "<c s='1'><v>&e;</v></c>");

    assertThatThrownBy(() -> read(ods)).hasMessageContaining("XML entities");
    assertThatThrownBy(() -> read(xlsx)).isInstanceOf(UnreadableFile.class);
  }

  @Test
  void aWebPageUnderAWorkbooksNameIsCalledOne() {
    assertThatThrownBy(() -> read(Uploads.bytes("<html><table><tr><td>Power")))
        .hasMessageContaining("web page");
  }

  @Property(seed = "5", tries = 200)
  void aDamagedWorkbookGivesFiniteReadingsOrARefusal(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] file = random.nextBoolean() ? Workbooks.ods() : Workbooks.xls("h:mm", false);
    random
        .ints(random.nextInt(1, 6), 0, file.length)
        .forEach(at -> file[at] = (byte) random.nextInt());
    try {
      assertThat(Uploads.read(file, BERLIN, "Power").of("Power").values())
          .allMatch(Double::isFinite);
    } catch (UnreadableFile refusal) {
      assertThat(refusal.detail()).endsWith(".");
    }
  }
}

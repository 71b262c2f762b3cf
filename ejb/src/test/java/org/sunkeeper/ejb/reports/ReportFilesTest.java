package org.sunkeeper.ejb.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunkeeper.analytics.cleaning.Cleaning;
import org.sunkeeper.analytics.cleaning.Rain;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.cleaning.Verdict;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.analytics.ledger.Amount;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.cleaning.Dirt;
import org.sunkeeper.ejb.cleaning.Seen;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.Surface;

class ReportFilesTest {
  private static final Days WEEK = new Days(LocalDate.of(2024, 6, 3), LocalDate.of(2024, 6, 9));

  /** It gives 100 kWh a day when clean, and 90 % of that until a wash on the Friday. */
  private static Chapter chapter(String siteName) {
    SiteHeading site = new SiteHeading("roof", siteName, ZoneOffset.UTC, "EUR", 0.2, true, false);
    OffsetDateTime washed = OffsetDateTime.parse("2024-06-07T00:00:00Z");
    List<SoilingDay> days =
        WEEK.dates()
            .map(
                date ->
                    new SoilingDay(
                        date, date.isBefore(washed.toLocalDate()) ? 0.9 : 1, 0.004, 0.95, 100))
            .toList();
    Seen seen =
        new Seen(
            washed,
            new Cleaning(
                washed.toInstant().toEpochMilli(),
                Cleaning.Cause.MANUAL,
                Cleaning.Method.RECOVERY,
                0.9,
                new Cleaning.Recovery(0.9, 1),
                false));
    Order order =
        new Order(
            12,
            2,
            site,
            new Place(40, -3),
            "east",
            "East",
            false,
            2,
            "north",
            "North crew",
            washed.toLocalDate(),
            washed.toLocalDate(),
            OrderStatus.DONE,
            false,
            false,
            "",
            null,
            washed,
            new Verdict(Verdict.Outcome.VERIFIED, 20.0),
            List.of());
    Dirt dirt =
        new Dirt(
            site,
            "east",
            "East",
            new Surface(20_000, OptionalDouble.empty(), 2, true),
            Dirt.Standing.COLLECTING,
            days.get(6),
            7,
            null,
            null,
            0.0,
            8.0,
            seen,
            null,
            null,
            WEEK.last());
    double lostKwh =
        days.stream()
            .filter(day -> WEEK.contains(day.date()))
            .mapToDouble(SoilingDay::lostKwh)
            .sum();
    return new Chapter(
        dirt,
        WEEK,
        days,
        Rain.UNKNOWN,
        List.of(seen),
        List.of(order),
        new Amount(lostKwh, lostKwh * site.pricePerKwh()));
  }

  private static List<NamedCsvRecord> rows(Chapter chapter) {
    String text = new String(ReportCsv.of(List.of(chapter)), UTF_8);
    assertThat(text).startsWith("\uFEFF");
    return CsvReader.builder().ofNamedCsvRecord(text.substring(1)).stream().toList();
  }

  private static String pdfText(List<Chapter> chapters) throws IOException {
    try (PdfReader reader = new PdfReader(ReportPdf.of("Sites", WEEK, chapters, WEEK.last()))) {
      StringBuilder text = new StringBuilder();
      for (int page = 1; page <= reader.getNumberOfPages(); page++) {
        text.append(new PdfTextExtractor(reader).getTextFromPage(page)).append(' ');
      }
      return text.toString().replaceAll("\\s+", " ");
    }
  }

  @Test
  void theTableHoldsTheWeeksLossItsCleaningAndItsOrder() {
    List<NamedCsvRecord> rows = rows(chapter("Café, \"upper\" roof"));

    assertThat(rows)
        .extracting(row -> row.getField("row"))
        .containsExactly("installation", "cleaning", "order");
    assertThat(List.of("site", "lost_kwh", "lost_money", "days_since_cleaning", "next_date"))
        .map(rows.get(0)::getField)
        .containsExactly("Café, \"upper\" roof", "40", "8", "2", "");
    assertThat(List.of("outcome", "regained_kwh"))
        .map(rows.get(2)::getField)
        .containsExactly("VERIFIED", "20");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t1"})
  void aNameIsNeverAFormula(String name) {
    assertThat(rows(chapter(name)))
        .extracting(row -> row.getField("site"))
        .containsOnly("'" + name);
  }

  @Test
  void thePdfSaysTheSameAndDrawsItsCharts() throws IOException {
    assertThat(pdfText(List.of(chapter("Żywiec <b>屋"))))
        .contains("Żywiec <b>?, East", "8.00 EUR", "1, 1 verified", "North crew", "simulated")
        .doesNotContain("could not draw");
  }

  @Test
  void aReportWithoutInstallationsIsStillWritten() throws IOException {
    assertThat(pdfText(List.of())).contains("3 Jun 2024 to 9 Jun 2024", "There are none.");
  }

  @Test
  void theScheduleReportsOnTheLastWholeWeekAndMonth() {
    assertThat(ScheduledReports.weekBefore(LocalDate.of(2024, 6, 10))).isEqualTo(WEEK);
    assertThat(ScheduledReports.weekBefore(LocalDate.of(2024, 6, 16))).isEqualTo(WEEK);
    assertThat(ScheduledReports.monthBefore(LocalDate.of(2024, 3, 31)))
        .isEqualTo(new Days(LocalDate.of(2024, 2, 1), LocalDate.of(2024, 2, 29)));
  }
}

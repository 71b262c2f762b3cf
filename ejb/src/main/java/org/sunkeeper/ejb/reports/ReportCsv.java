package org.sunkeeper.ejb.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sunkeeper.analytics.cleaning.Verdict;
import org.sunkeeper.ejb.cleaning.Dirt;
import org.sunkeeper.ejb.cleaning.Seen;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.figures.Cells;

/** A report as one table. */
final class ReportCsv {
  private static final List<String> COLUMNS =
      List.of(
          "row",
          "site",
          "installation",
          "simulated",
          "date",
          "soiling_ratio",
          "cleanings",
          "days_since_cleaning",
          "lost_kwh",
          "lost_money",
          "currency",
          "advice",
          "next_date",
          "cleaner_stopped",
          "cause",
          "method",
          "ratio_before",
          "order",
          "crew",
          "status",
          "outcome",
          "regained_kwh",
          "note");

  private ReportCsv() {}

  /** A row for each installation, each cleaning and each order. */
  static byte[] of(List<Chapter> chapters) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Chapter chapter : chapters) {
      rows.add(summary(chapter));
      chapter.cleaningsInPeriod().forEach(seen -> rows.add(cleaning(chapter, seen)));
      chapter.orders().forEach(order -> rows.add(order(chapter, order)));
    }
    return table(COLUMNS, rows);
  }

  /** A row for each day. */
  static byte[] of(SiteMonth month) {
    return table(
        List.of(
            "date",
            "energy_kwh",
            "specific_yield_kwh_per_kw",
            "performance_ratio",
            "corrected_ratio",
            "availability",
            "simulated",
            "side",
            "estimated",
            "partial"),
        month.byDay().stream()
            .map(
                day -> {
                  Map<String, Object> row =
                      new HashMap<>(
                          Map.of(
                              "date",
                              day.days().first(),
                              "energy_kwh",
                              day.delivered().kwh(),
                              "simulated",
                              month.site().simulated(),
                              "side",
                              day.notes().side(),
                              "estimated",
                              day.notes().estimated() > 0,
                              "partial",
                              day.notes().partial() > 0));
                  row.compute("specific_yield_kwh_per_kw", (name, none) -> day.specificYield());
                  row.compute("performance_ratio", (name, none) -> day.totals().performanceRatio());
                  row.compute("corrected_ratio", (name, none) -> day.totals().correctedRatio());
                  row.compute("availability", (name, none) -> day.totals().availability().share());
                  return row;
                })
            .toList());
  }

  private static byte[] table(List<String> columns, List<Map<String, Object>> rows) {
    // The byte-order mark tells Excel that this is UTF-8.
    StringWriter text = new StringWriter().append('\uFEFF');
    try (CsvWriter csv = CsvWriter.builder().build(text)) {
      csv.writeRecord(columns);
      rows.forEach(
          row ->
              csv.writeRecord(
                  columns.stream().map(column -> cell(row.getOrDefault(column, ""))).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(UTF_8);
  }

  private static Map<String, Object> row(String kind, Chapter chapter, Object date) {
    Dirt dirt = chapter.dirt();
    return new HashMap<>(
        Map.of(
            "row",
            kind,
            "site",
            dirt.site().name(),
            "installation",
            dirt.name(),
            "simulated",
            dirt.site().simulated(),
            "date",
            date));
  }

  private static Map<String, Object> summary(Chapter chapter) {
    Map<String, Object> row = row("installation", chapter, chapter.period().last());
    Dirt dirt = chapter.dirt();
    chapter.ratioAtEnd().ifPresent(ratio -> row.put("soiling_ratio", ratio));
    chapter.daysSinceCleaning().ifPresent(days -> row.put("days_since_cleaning", days));
    chapter
        .lostKwh()
        .ifPresent(
            kwh -> row.putAll(Map.of("lost_kwh", kwh, "lost_money", chapter.lost().money())));
    Optional.ofNullable(dirt.advice()).ifPresent(advice -> row.put("next_date", advice.nextDate()));
    row.putAll(
        Map.of(
            "cleanings",
            chapter.cleaningsInPeriod().size(),
            "currency",
            chapter.currency(),
            "advice",
            dirt.standing(),
            "cleaner_stopped",
            dirt.lapse() != null));
    return row;
  }

  private static Map<String, Object> cleaning(Chapter chapter, Seen seen) {
    Map<String, Object> row = row("cleaning", chapter, seen.date());
    row.putAll(Map.of("cause", seen.cleaning().cause(), "method", seen.cleaning().method()));
    Optional.ofNullable(seen.cleaning().recovery())
        .ifPresent(
            recovery ->
                row.putAll(
                    Map.of("ratio_before", recovery.before(), "soiling_ratio", recovery.after())));
    return row;
  }

  private static Map<String, Object> order(Chapter chapter, Order order) {
    Map<String, Object> row = row("order", chapter, order.date());
    row.putAll(
        Map.of(
            "order",
            order.id(),
            "crew",
            order.crewName(),
            "status",
            order.status(),
            "note",
            order.note()));
    Optional<Verdict> verdict = Optional.ofNullable(order.verdict());
    verdict.ifPresent(found -> row.put("outcome", found.outcome()));
    verdict.map(Verdict::regainedKwh).ifPresent(kwh -> row.put("regained_kwh", kwh));
    return row;
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number)
          .setScale(4, RoundingMode.HALF_EVEN)
          .stripTrailingZeros()
          .toPlainString();
    }
    return value instanceof String text ? Cells.text(text) : value.toString();
  }
}

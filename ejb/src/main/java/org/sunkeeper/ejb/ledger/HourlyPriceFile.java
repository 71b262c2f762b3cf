package org.sunkeeper.ejb.ledger;

import java.io.IOException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.intake.ImportOptions;
import org.sunkeeper.analytics.intake.ProblemList;
import org.sunkeeper.analytics.intake.TableImport;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;

/**
 * Reads prices by the hour or quarter hour, as an exchange or a supplier gives them: all of the
 * file, or none.
 */
final class HourlyPriceFile {
  private static final Bundle TEXTS = Bundle.beside(HourlyPriceFile.class);

  /** Over eleven years of hours. */
  static final int MOST_PRICES = 100_000;

  private static final Pattern ABOUT_PRICE =
      Pattern.compile("price|preis|precio|prix|prezzo|prijs|tarif|wh");
  private static final Pattern IN_CENTS =
      Pattern.compile("(\\b(c|ct|cts|cents?|p)|¢)\\s*(/|per)\\s*kwh");

  private HourlyPriceFile() {}

  /** In the site's currency for each kWh. */
  static Series read(List<Tables.Table> tables, ZoneId zone, ImportOptions usual)
      throws IOException {
    FilePreview.Column column = priceColumn(FilePreview.of(tables).columns());
    String title = title(column);
    double perKwh = title.contains("mwh") ? 0.001 : IN_CENTS.matcher(title).find() ? 0.01 : 1;
    NavigableMap<Long, Double> prices = new TreeMap<>();
    ProblemList problems = new ProblemList();
    new TableImport(
            tables,
            Map.of("price", FileColumn.named(column.title())),
            zone,
            ImportOptions.NONE,
            usual)
        .read(
            (key, timeMs, value, line) -> {
              Double earlier = prices.put(timeMs, value * perKwh);
              if (earlier != null && earlier != value * perKwh) {
                throw Refusal.invalid(TEXTS.text("hourly.twice", line));
              }
              if (Math.abs(value * perKwh) > TariffList.HIGHEST_PRICE) {
                throw Refusal.invalid(
                    TEXTS.text("hourly.line", line, TEXTS.text("hourly.tooHigh")));
              }
              requireFew(prices.size());
            },
            problems,
            () -> {},
            percent -> {});
    Counts counts = problems.counts(prices.size(), 0, 0);
    if (counts.rejected() > 0) {
      Counts.Problem first = counts.problems().get(0);
      throw Refusal.invalid(TEXTS.text("hourly.line", first.line(), first.message()));
    }
    if (prices.isEmpty()
        || (prices.size() > 1
            && prices.keySet().stream()
                .noneMatch(timeMs -> isFollowedWithinAnHour(prices, timeMs)))) {
      throw Refusal.invalid(TEXTS.text("hourly.notHourly"));
    }
    return series(prices);
  }

  private static boolean isFollowedWithinAnHour(NavigableMap<Long, Double> prices, long timeMs) {
    return !prices.subMap(timeMs, false, timeMs + Duration.ofHours(1).toMillis(), true).isEmpty();
  }

  /** The newer file takes the place of all that lay between its first and its last price. */
  static Series over(Series older, Series newer) {
    Series all =
        Series.concat(
            List.of(
                older.between(Long.MIN_VALUE, newer.timesMs()[0]),
                newer,
                older.between(newer.timesMs()[newer.size() - 1] + 1, Long.MAX_VALUE)));
    requireFew(all.size());
    return all;
  }

  private static Series series(NavigableMap<Long, Double> prices) {
    return new Series(
        prices.keySet().stream().mapToLong(Long::longValue).toArray(),
        prices.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static void requireFew(int prices) {
    if (prices > MOST_PRICES) {
      throw Refusal.because(Refusal.Reason.TOO_LARGE, TEXTS.text("hourly.tooMany", MOST_PRICES));
    }
  }

  private static FilePreview.Column priceColumn(List<FilePreview.Column> columns) {
    List<FilePreview.Column> named =
        columns.size() == 1
            ? columns
            : columns.stream().filter(one -> ABOUT_PRICE.matcher(title(one)).find()).toList();
    if (named.size() != 1) {
      throw Refusal.invalid(TEXTS.text("hourly.whichColumn", columns.size()));
    }
    return named.get(0);
  }

  private static String title(FilePreview.Column column) {
    return (column.title() + " " + String.join(" ", column.titles())).toLowerCase(Locale.ROOT);
  }
}

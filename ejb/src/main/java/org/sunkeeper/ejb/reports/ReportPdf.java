package org.sunkeeper.ejb.reports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sunkeeper.analytics.cleaning.Advice;
import org.sunkeeper.analytics.cleaning.Outlook;
import org.sunkeeper.analytics.cleaning.Verdict;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.cleaning.Dirt;
import org.sunkeeper.ejb.cleaning.Words;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.figures.Figures;

/** A cleaning report as PDF: the whole at a glance, and then each installation. */
final class ReportPdf {
  private static final float ROOM_FOR_A_TABLE = 110;
  private static final float ROOM_FOR_A_CHART = 235;

  private final PdfPages pages;
  private final List<Chapter> chapters;
  private final Days period;

  private ReportPdf(PdfPages pages, List<Chapter> chapters, Days period) {
    this.pages = pages;
    this.chapters = chapters;
    this.period = period;
  }

  static byte[] of(String subject, Days period, List<Chapter> chapters, LocalDate today) {
    String dates = Figures.date(period.first()) + " to " + Figures.date(period.last());
    try {
      PdfPages pages = new PdfPages("Cleaning report, " + dates);
      pages.title("Cleaning report", subject + " · " + dates);
      new ReportPdf(pages, chapters, period).write(today);
      return pages.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(LocalDate today) throws IOException {
    if (chapters.stream().anyMatch(chapter -> chapter.dirt().site().simulated())) {
      pages.warning("This report holds simulated sites.");
    }
    overview();
    due(today);
    orders();
    for (Chapter chapter : chapters) {
      chapter(chapter);
    }
  }

  private void overview() throws IOException {
    List<Order> done = allOrders().filter(order -> order.status() == OrderStatus.DONE).toList();
    long verified =
        done.stream()
            .filter(order -> order.state().equals(Verdict.Outcome.VERIFIED.name()))
            .count();
    pages.figures(
        List.of(
            Map.entry(
                "Lost to dirt", Figures.moneySums(chapters, Chapter::currency, Chapter::lostMoney)),
            Map.entry(
                "Cleanings seen",
                ""
                    + chapters.stream()
                        .mapToInt(chapter -> chapter.cleaningsInPeriod().size())
                        .sum()),
            Map.entry(
                "Orders done", done.isEmpty() ? "0" : done.size() + ", " + verified + " verified"),
            Map.entry(
                "Due",
                ""
                    + chapters.stream()
                        .filter(chapter -> chapter.dirt().needsAttention())
                        .count())));
    if (period.count() > 1
        && chapters.stream().anyMatch(chapter -> chapter.lostKwh().isPresent())) {
      pages.chart(ReportCharts.lostEnergy(chapters, period));
    }
    pages.table(
        List.of(
            "Installation",
            "Soiling ratio",
            "Cleanings",
            "Days since the last",
            "Energy lost",
            "Money lost"),
        new int[] {34, -13, -11, -17, -13, -14},
        chapters.stream()
            .map(
                chapter ->
                    List.of(
                        chapter.title(),
                        chapter.ratioAtEnd().map(Figures::percent).orElse(Figures.UNKNOWN),
                        "" + chapter.cleaningsInPeriod().size(),
                        chapter.daysSinceCleaning().map(String::valueOf).orElse(Figures.UNKNOWN),
                        Figures.energy(chapter.lostKwh().orElse(null)),
                        Figures.money(chapter.lostMoney(), chapter.currency())))
            .toList());
    pages.quiet(
        "The ratio and the days are those at the end of the period. 100 % is clean. A dash means"
            + " that it is not known.");
  }

  private void due(LocalDate today) {
    pages.heading("What is due, as of " + Figures.date(today), ROOM_FOR_A_TABLE);
    List<List<String>> rows =
        chapters.stream()
            .filter(chapter -> chapter.dirt().needsAttention())
            .map(
                chapter -> {
                  Dirt dirt = chapter.dirt();
                  Dirt.Ordered ordered = dirt.ordered();
                  return List.of(
                      chapter.title(),
                      dirt.lapse() == null ? Words.advice(dirt) : Words.lapse(dirt.lapse()),
                      ordered == null
                          ? "No order"
                          : Words.of("order." + ordered.status())
                              + " for "
                              + Figures.date(ordered.date()),
                      Figures.money(dirt.lostPerDay(), chapter.currency()));
                })
            .toList();
    if (rows.isEmpty()) {
      pages.text("No cleaning is known to be due within a week.");
    } else {
      pages.table(
          List.of("Installation", "Advice", "Order", "Lost a day"),
          new int[] {30, 32, 25, -13},
          rows);
    }
  }

  private void orders() {
    pages.heading("Work orders of the period, and those still open", ROOM_FOR_A_TABLE);
    List<List<String>> rows =
        allOrders()
            .sorted(Comparator.comparing(Order::workDate))
            .map(
                order ->
                    List.of(
                        "" + order.id(),
                        Figures.date(order.workDate()),
                        order.site().name() + ", " + order.installationName(),
                        order.crewName(),
                        Words.of("order." + order.state()),
                        Figures.energy(order.regainedKwh())))
            .toList();
    if (rows.isEmpty()) {
      pages.text("There are none.");
    } else {
      pages.table(
          List.of("No.", "Day", "Installation", "Crew", "Outcome", "Regained so far"),
          new int[] {6, 13, 31, 18, 17, -15},
          rows);
    }
  }

  private void chapter(Chapter chapter) throws IOException {
    Dirt dirt = chapter.dirt();
    pages.heading(
        chapter.title(), chapter.plotted().isEmpty() ? ROOM_FOR_A_TABLE : ROOM_FOR_A_CHART);
    Outlook outlook = dirt.outlook();
    Advice advice = dirt.advice();
    pages.text(
        Words.advice(dirt)
            + (outlook == null
                ? "."
                : ", going by the readings up to "
                    + Figures.date(outlook.asOf())
                    + ". Dirt takes "
                    + Figures.finePercent(outlook.ratePerDay())
                    + " more each dry day.")
            + (advice == null
                ? ""
                : " The best interval is " + Math.round(advice.bestIntervalDays()) + " days."));
    if (dirt.lapse() != null) {
      pages.warning(Words.lapse(dirt.lapse()));
    }
    if (!chapter.plotted().isEmpty()) {
      pages.chart(ReportCharts.soiling(chapter));
    }
    List<List<String>> rows =
        chapter.cleaningsInPeriod().stream()
            .map(
                seen ->
                    List.of(
                        Words.when(seen),
                        Words.cause(seen.cleaning()),
                        Words.method(seen.cleaning()),
                        Words.recovery(seen.cleaning())))
            .toList();
    if (rows.isEmpty()) {
      pages.quiet(
          "No cleaning was seen in the period."
              + chapter
                  .lastCleaned()
                  .map(date -> " The last was on " + Figures.date(date) + ".")
                  .orElse(""));
    } else {
      pages.table(
          List.of("Cleaning", "Cause", "Known from", "Soiling ratio"),
          new int[] {24, 24, 32, -20},
          rows);
    }
  }

  private Stream<Order> allOrders() {
    return chapters.stream().flatMap(chapter -> chapter.orders().stream());
  }
}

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
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.cleaning.Dirt;
import org.sunkeeper.ejb.cleaning.Words;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.figures.Figures;

/** A cleaning report as PDF: the whole at a glance, and then each installation. */
final class ReportPdf {
  private static final Bundle TEXTS = Bundle.beside(ReportPdf.class);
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
    String dates =
        TEXTS.text("cleaning.dates", Figures.date(period.first()), Figures.date(period.last()));
    try {
      PdfPages pages = new PdfPages(TEXTS.text("cleaning.footer", dates));
      pages.title(TEXTS.text("cleaning.title"), subject + " · " + dates);
      new ReportPdf(pages, chapters, period).write(today);
      return pages.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(LocalDate today) throws IOException {
    if (chapters.stream().anyMatch(chapter -> chapter.dirt().site().simulated())) {
      pages.warning(TEXTS.text("cleaning.simulated"));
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
                TEXTS.text("cleaning.loss"),
                Figures.moneySums(chapters, Chapter::currency, Chapter::lostMoney)),
            Map.entry(
                TEXTS.text("cleaning.seen"),
                ""
                    + chapters.stream()
                        .mapToInt(chapter -> chapter.cleaningsInPeriod().size())
                        .sum()),
            Map.entry(
                TEXTS.text("cleaning.ordersDone"),
                done.isEmpty() ? "0" : TEXTS.text("cleaning.verified", done.size(), verified)),
            Map.entry(
                TEXTS.text("cleaning.due"),
                ""
                    + chapters.stream()
                        .filter(chapter -> chapter.dirt().needsAttention())
                        .count())));
    if (period.count() > 1
        && chapters.stream().anyMatch(chapter -> chapter.lostKwh().isPresent())) {
      pages.chart(ReportCharts.lostEnergy(chapters, period));
    }
    pages.table(
        PdfPages.titles(
            "installation", "soilingRatio", "cleanings", "daysSince", "energyLost", "moneyLost"),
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
    pages.quiet(TEXTS.text("cleaning.legend"));
  }

  private void due(LocalDate today) {
    pages.heading(TEXTS.text("cleaning.dueHeading", Figures.date(today)), ROOM_FOR_A_TABLE);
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
                          ? TEXTS.text("cleaning.noOrder")
                          : TEXTS.text(
                              "cleaning.ordered",
                              Words.of("order." + ordered.status()),
                              Figures.date(ordered.date())),
                      Figures.money(dirt.lostPerDay(), chapter.currency()));
                })
            .toList();
    if (rows.isEmpty()) {
      pages.text(TEXTS.text("cleaning.nothingDue"));
    } else {
      pages.table(
          PdfPages.titles("installation", "advice", "order", "dailyLoss"),
          new int[] {30, 32, 25, -13},
          rows);
    }
  }

  private void orders() {
    pages.heading(TEXTS.text("cleaning.ordersHeading"), ROOM_FOR_A_TABLE);
    List<List<String>> rows =
        allOrders()
            .sorted(Comparator.comparing(Order::date))
            .map(
                order ->
                    List.of(
                        "" + order.id(),
                        Figures.date(order.date()),
                        order.site().name() + ", " + order.installationName(),
                        order.crewName(),
                        Words.of("order." + order.state()),
                        Figures.energy(order.regainedKwh())))
            .toList();
    if (rows.isEmpty()) {
      pages.text(TEXTS.text("cleaning.noOrders"));
    } else {
      pages.table(
          PdfPages.titles("number", "day", "installation", "crew", "outcome", "regained"),
          new int[] {6, 13, 31, 18, 17, -15},
          rows);
    }
  }

  private void chapter(Chapter chapter) throws IOException {
    Dirt dirt = chapter.dirt();
    pages.heading(
        chapter.title(), chapter.plotted().isEmpty() ? ROOM_FOR_A_TABLE : ROOM_FOR_A_CHART);
    pages.text(advice(dirt));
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
          chapter
              .lastCleaned()
              .map(date -> TEXTS.text("cleaning.noneSeenSince", Figures.date(date)))
              .orElseGet(() -> TEXTS.text("cleaning.noneSeen")));
    } else {
      pages.table(
          PdfPages.titles("cleaning", "cause", "knownFrom", "soilingRatio"),
          new int[] {24, 24, 32, -20},
          rows);
    }
  }

  private static String advice(Dirt dirt) {
    Outlook outlook = dirt.outlook();
    Advice advice = dirt.advice();
    String standing =
        outlook == null
            ? TEXTS.text("cleaning.advice", Words.advice(dirt))
            : TEXTS.text(
                "cleaning.adviceWithRate",
                Words.advice(dirt),
                Figures.date(outlook.asOf()),
                Figures.finePercent(outlook.ratePerDay()));
    return advice == null
        ? standing
        : standing
            + " "
            + TEXTS.text("cleaning.bestInterval", Math.round(advice.bestIntervalDays()));
  }

  private Stream<Order> allOrders() {
    return chapters.stream().flatMap(chapter -> chapter.orders().stream());
  }
}

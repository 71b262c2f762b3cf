package org.sunkeeper.ejb.reports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.yields.Indicators;
import org.sunkeeper.analytics.yields.Totals;
import org.sunkeeper.analytics.yields.Waterfall;
import org.sunkeeper.ejb.alarms.AlarmCard;
import org.sunkeeper.ejb.cleaning.Words;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.plant.Sentences;
import org.sunkeeper.ejb.yields.YieldTexts;

/** A site's month, for its owner. */
final class SiteMonthPdf {
  private static final Bundle TEXTS = Bundle.beside(SiteMonthPdf.class);
  private static final float ROOM_FOR_A_TABLE = 110;
  private static final float ROOM_FOR_A_CHART = 215;
  private static final List<String> COLUMNS =
      PdfPages.titles(
          "energy", "specificYield", "performanceRatio", "correctedRatio", "availability");
  private static final int[] WIDTHS = {26, -14, -17, -18, -12, -13};

  private final PdfPages pages;
  private final SiteMonth month;

  private SiteMonthPdf(PdfPages pages, SiteMonth month) {
    this.pages = pages;
    this.month = month;
  }

  static byte[] of(SiteMonth month) {
    try {
      PdfPages pages = new PdfPages(month.site().name() + ", " + month.title());
      pages.title(month.site().name(), TEXTS.text("month.subtitle", month.title()));
      new SiteMonthPdf(pages, month).write();
      return pages.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write() throws IOException {
    if (month.site().simulated()) {
      pages.warning(TEXTS.text("month.simulated"));
    }
    if (month.whole().daysWithData() > 0) {
      production();
      losses();
      arrays();
    } else if (!month.arrays().isEmpty()) {
      pages.warning(TEXTS.text("month.noReadings"));
    }
    others();
    alarms();
    work();
    if (month.months().size() > 1) {
      pages.heading(TEXTS.text("month.byMonth"), ROOM_FOR_A_TABLE);
      table(
          TEXTS.text("column.month"),
          month.months().stream().map(one -> row(Figures.month(one.days().first()), one)).toList());
    }
    String terms =
        month.whole().daysWithData() > 0
            ? Sentences.of("yields.terms") + " " + TEXTS.text("month.dash") + " "
            : "";
    pages.quiet(
        terms
            + TEXTS.text(
                month.byTariffs() ? "month.writtenByTariffs" : "month.written",
                Figures.date(month.writtenOn()),
                month.site().zone(),
                Figures.price(month.site().pricePerKwh(), month.site().currency())));
  }

  private void production() throws IOException {
    Totals totals = month.whole().totals();
    pages.figures(
        List.of(
            Map.entry(
                TEXTS.text("column.energy"),
                YieldTexts.energy(month.whole().delivered().kwh(), month.whole().notes())),
            Map.entry(TEXTS.text("column.worth"), month.money(month.whole().delivered().money())),
            Map.entry(
                TEXTS.text("column.performanceRatio"), Figures.share(totals.performanceRatio())),
            Map.entry(
                TEXTS.text("column.availability"), Figures.share(totals.availability().share()))));
    if (month.whole().daysWithData() < month.days().count()) {
      pages.warning(
          TEXTS.text("month.partial", month.whole().daysWithData(), month.days().count()));
    }
    String remarks = YieldTexts.remarks(month.whole().notes());
    if (!remarks.isEmpty()) {
      pages.quiet(remarks);
    }
    pages.chart(ReportCharts.dailyEnergy(month));
  }

  private void losses() throws IOException {
    Waterfall waterfall = month.whole().totals().waterfall();
    pages.heading(
        TEXTS.text("month.losses"), waterfall.expected() > 0 ? ROOM_FOR_A_CHART : ROOM_FOR_A_TABLE);
    if (waterfall.expected() == 0) {
      pages.text(TEXTS.text("month.noIrradiance"));
      return;
    }
    pages.bars(
        Stream.concat(Stream.of("", ""), PdfPages.titles("energy", "share", "worth").stream())
            .toList(),
        waterfall.bars().stream()
            .map(
                step ->
                    new PdfPages.Bar(
                        step.from(),
                        step.to(),
                        step.isLoss(),
                        List.of(
                            Sentences.of("loss." + step.name()),
                            Figures.energy(step.kwh()),
                            Figures.percent(step.kwh() / waterfall.expected()),
                            month.money(month.whole().totals().worth().of(step.name())))))
            .toList());
    pages.quiet(Sentences.of("yields.waterfall"));
  }

  private void arrays() {
    pages.heading(TEXTS.text("month.arrays"), ROOM_FOR_A_TABLE);
    table(
        TEXTS.text("column.array"),
        month.arrays().stream().map(array -> row(array.name(), array.figures())).toList());
    for (SiteMonth.Array array : month.arrays()) {
      if (array.degradation() != null) {
        pages.text(array.name() + ": " + YieldTexts.degradation(array.degradation()));
      }
    }
  }

  private void others() {
    if (!month.others().isEmpty()) {
      pages.heading(TEXTS.text("month.heat"), ROOM_FOR_A_TABLE);
      pages.table(
          List.of(
              TEXTS.text("column.installation"),
              TEXTS.text("column.heat"),
              TEXTS.text("column.stateOn", Figures.date(month.writtenOn()))),
          new int[] {22, -15, 63},
          month.others().stream()
              .map(one -> List.of(one.name(), Figures.energy(one.heatKwh()), one.status()))
              .toList());
    }
  }

  private void alarms() {
    pages.heading(
        TEXTS.text("month.alarms"),
        month.alarms().isEmpty() ? ROOM_FOR_A_TABLE / 2 : ROOM_FOR_A_TABLE);
    if (month.alarms().isEmpty()) {
      pages.text(TEXTS.text("month.noAlarm"));
      return;
    }
    pages.table(
        PdfPages.titles("what", "from", "to", "monthLoss"),
        new int[] {48, 19, 19, -14},
        month.alarms().stream().map(this::row).toList());
  }

  private List<String> row(SiteMonth.Alarmed alarmed) {
    AlarmCard alarm = alarmed.alarm();
    return List.of(
        (alarm.subject().isEmpty() ? "" : alarm.subject() + ": ") + alarm.account().headline(),
        Figures.time(alarm.start(), month.site().zone()),
        alarm.end() == null
            ? TEXTS.text("month.ongoing")
            : Figures.time(alarm.end(), month.site().zone()),
        month.money(alarmed.lostMoney()));
  }

  private void work() {
    if (!month.work().isEmpty()) {
      pages.heading(TEXTS.text("month.work"), ROOM_FOR_A_TABLE);
      pages.table(
          PdfPages.titles("day", "installation", "work", "crew"),
          new int[] {15, 25, 40, 20},
          month.work().stream()
              .map(
                  order ->
                      List.of(
                          Figures.date(order.date()),
                          order.installationName(),
                          order.repair()
                              ? TEXTS.text("month.repair", order.note())
                              : TEXTS.text("month.cleaning", Words.of("order." + order.state())),
                          order.crewName()))
              .toList());
    }
  }

  private void table(String first, List<List<String>> rows) {
    pages.table(Stream.concat(Stream.of(first), COLUMNS.stream()).toList(), WIDTHS, rows);
  }

  private static List<String> row(String name, Indicators figures) {
    Totals totals = figures.totals();
    return List.of(
        name,
        YieldTexts.energy(
            figures.daysWithData() == 0 ? null : figures.delivered().kwh(), figures.notes()),
        Figures.specificYield(figures.specificYield()),
        Figures.share(totals.performanceRatio()),
        Figures.share(totals.correctedRatio()),
        Figures.share(totals.availability().share()));
  }
}

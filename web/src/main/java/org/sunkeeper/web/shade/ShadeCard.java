package org.sunkeeper.web.shade;

import java.util.ArrayList;
import java.util.List;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.yields.YearOfShade;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.yields.Shades;

/** An array's shade in the words of its page. */
public record ShadeCard(String yearly, String basis, SkyChart chart, List<Row> months) {
  static final Bundle TEXTS = Bundle.beside(ShadeCard.class);

  /** A few days without a likeness change little. */
  private static final int WHOLE_YEAR_BUT_DAYS = 10;

  public record Row(
      String month, String days, String hours, String energy, String share, String cost) {}

  static ShadeCard of(YearOfShade year, Shades.Finding finding) {
    SiteHeading site = finding.site();
    boolean whole = year.unseenDays() <= WHOLE_YEAR_BUT_DAYS;
    return new ShadeCard(
        TEXTS.text(
            whole ? "yearly" : "yearly.atLeast",
            Figures.energy(year.yearlyKwh()),
            Figures.money(finding.yearlyCost(year), site.currency())),
        TEXTS.text(
                "basis",
                Figures.energy(year.lostKwh()),
                Figures.percent(year.lostKwh() / year.expectedKwh()),
                year.judgedDays(),
                Figures.date(year.span().first()),
                Figures.date(year.span().last()))
            + (year.judgedDays() == YearOfShade.YEAR_DAYS
                ? ""
                : " " + TEXTS.text(whole ? "basis.filled" : "basis.short", year.unseenDays())),
        SkyChart.of(year.map()),
        year.months().stream()
            .filter(YearOfShade.Month::isNotable)
            .map(
                month ->
                    new Row(
                        Figures.month(month.month().atDay(1)),
                        month.judgedDays() < month.month().lengthOfMonth()
                            ? TEXTS.text("onDays", month.judgedDays())
                            : "",
                        hours(month.hours()),
                        Figures.energy(month.lostKwh()),
                        Figures.share(month.share()),
                        Figures.money(finding.cost(month.month()), site.currency())))
            .toList());
  }

  /** Hours in a row become one span. */
  private static String hours(List<Integer> hours) {
    List<String> spans = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= hours.size(); to++) {
      if (to == hours.size() || hours.get(to) > hours.get(to - 1) + 1) {
        spans.add(TEXTS.text("hours", hours.get(from), hours.get(to - 1) + 1));
        from = to;
      }
    }
    return spans.isEmpty() ? Figures.UNKNOWN : String.join(", ", spans);
  }
}

package org.sunkeeper.web.yields;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.yields.Degradation;
import org.sunkeeper.analytics.yields.Indicators;
import org.sunkeeper.analytics.yields.Period;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.ejb.reports.ReportShelf;
import org.sunkeeper.ejb.yields.YieldTexts;
import org.sunkeeper.ejb.yields.Yields;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.jobs.JobWatch;

@Named
@ViewScoped
public class PerformancePage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject Yields yields;
  @Inject ReportShelf reports;
  @Inject JobWatch watch;

  private Yields.@Nullable Sheet sheet;
  private Period by = Period.DAY;
  private String key = "";

  public void load() {
    Forms.load(
        () -> {
          by = PerformanceRoutes.period(Forms.parameter("by"));
          key = Forms.parameter("installation");
          sheet =
              yields.sheet(
                  Forms.parameter("site"),
                  key,
                  by,
                  Times.optionalDate("date", Forms.parameter("date")));
        });
  }

  public void writeReport() {
    Forms.attempt(
        () ->
            watch.start(
                reports.writeMonth(requireNonNull(sheet).site().key(), Request.of(shown().first())),
                "/reports"));
  }

  public String link(String period, LocalDate date) {
    return "/performance?site=%s&installation=%s&by=%s&date=%s"
        .formatted(requireNonNull(sheet).site().key(), key, period, date);
  }

  /** A year opens its months, a month its days, and an array's day its chart. */
  public String linkInto(Indicators part) {
    LocalDate first = part.days().first();
    if (by != Period.DAY) {
      return link(by == Period.YEAR ? "MONTH" : "DAY", first);
    }
    Set<String> arrays = key.isEmpty() ? requireNonNull(sheet).arrays().keySet() : Set.of(key);
    return arrays.size() > 1
        ? ""
        : "/pv-array?site=%s&installation=%s&first=%s&last=%3$s"
            .formatted(requireNonNull(sheet).site().key(), arrays.iterator().next(), first);
  }

  public String nameOf(Indicators part) {
    return name(by, part.days());
  }

  public String getSpanName() {
    return by == Period.YEAR && shown().first().getYear() != shown().last().getYear()
        ? shown().first().getYear() + "–" + shown().last().getYear()
        : name(by == Period.DAY ? Period.MONTH : Period.YEAR, shown());
  }

  private static String name(Period period, Days days) {
    return switch (period) {
      case DAY -> Figures.date(days.first());
      case MONTH -> Figures.month(days.first());
      case YEAR -> Integer.toString(days.first().getYear());
    };
  }

  /** The newest day with findings among those shown, which the other lengths open around. */
  public LocalDate getDate() {
    List<Indicators> parts = requireNonNull(sheet).parts();
    return parts.isEmpty()
        ? shown().first()
        : Collections.min(
            List.of(
                parts.get(parts.size() - 1).days().last(),
                requireNonNull(requireNonNull(sheet).extent()).last()));
  }

  public String specificYield(Indicators figures) {
    return Figures.specificYield(figures.specificYield());
  }

  /** Of the arrays that have a rate. */
  public List<Yields.Ageing> getAgeing() {
    return requireNonNull(sheet).ageing().stream()
        .filter(one -> one.degradation() != null)
        .toList();
  }

  public String rate(Degradation degradation) {
    return YieldTexts.degradation(degradation);
  }

  private Days shown() {
    return requireNonNull(sheet).whole().days();
  }

  public Yields.@Nullable Sheet getSheet() {
    return sheet;
  }

  public Period getBy() {
    return by;
  }

  public String getKey() {
    return key;
  }
}

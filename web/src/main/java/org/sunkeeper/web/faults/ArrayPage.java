package org.sunkeeper.web.faults;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.faults.ArrayReport;
import org.sunkeeper.ejb.faults.ArrayReports;
import org.sunkeeper.ejb.faults.Loss;
import org.sunkeeper.ejb.faults.Marks;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.ejb.jobs.Task;
import org.sunkeeper.ejb.models.Analyses;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.jobs.JobWatch;

@Named
@RequestScoped
public class ArrayPage {
  @Inject ArrayReports reports;
  @Inject Marks marks;
  @Inject Analyses analyses;
  @Inject Texts texts;
  @Inject JobWatch watch;
  private @Nullable ArrayReport report;
  private @Nullable ClassMap map;
  private List<Marks.Mark> marked = List.of();

  /** A range that one click chooses. */
  public record Preset(String textKey, Days days) {}

  public void load() {
    Forms.load(
        () -> {
          report = reports.report(siteKey(), key(), date("first"), date("last"));
          map = ClassMap.of(report, texts);
          marked = marks.all(siteKey(), key());
        });
  }

  public void train() {
    Forms.attempt(() -> reloadAfter(analyses.retraining(siteKey(), key())));
  }

  public void unmark() {
    Forms.attempt(
        () -> {
          marks.remove(siteKey(), key(), Forms.id("mark"));
          reloadAfter(analyses.analysis(siteKey()));
        });
  }

  private void reloadAfter(Task<?> task) {
    Days range = requireNonNull(report).range();
    watch.start(task, link(range.first(), range.last()));
  }

  /** A postback needs it before any action, to know which buttons the page has. */
  public @Nullable ArrayReport getReport() {
    if (report == null && Faces.isPostback() && !Faces.isResponseComplete()) {
      load();
    }
    return report;
  }

  public @Nullable ClassMap getMap() {
    return map;
  }

  public List<Marks.Mark> getMarks() {
    return marked;
  }

  public String getChart() {
    return new PowerChart(requireNonNull(report), texts).toJson();
  }

  public List<Preset> getPresets() {
    Days extent = requireNonNull(requireNonNull(report).extent());
    List<Preset> presets = new ArrayList<>();
    for (int days : new int[] {3, 14, 90}) {
      if (days < extent.count()) {
        presets.add(
            new Preset(
                "array.last" + days, new Days(extent.last().minusDays(days - 1), extent.last())));
      }
    }
    presets.add(new Preset("array.all", extent));
    return presets;
  }

  public String styleOf(FaultClass faultClass) {
    return ClassMap.style(faultClass, requireNonNull(report).nameplate());
  }

  public String linkTo(Loss loss) {
    return EpisodePage.link(siteKey(), key(), loss.start().toInstant());
  }

  /** To the last of the days shown that has findings. */
  public String getLastDayLink() {
    List<ArrayReport.Day> days = requireNonNull(report).days();
    LocalDate last = days.get(days.size() - 1).date();
    return link(last, last);
  }

  public String link(LocalDate first, LocalDate last) {
    return link(siteKey(), key(), first, last);
  }

  static String link(String siteKey, String key, LocalDate first, LocalDate last) {
    return "/pv-array?site=%s&installation=%s&first=%s&last=%s"
        .formatted(siteKey, key, first, last);
  }

  /** Whether any episode on the page was called whole strings from power alone. */
  public boolean isShowingStrings() {
    ArrayReport shown = requireNonNull(report);
    return !shown.electrical()
        && Stream.concat(shown.episodes().stream(), shown.earlier().stream())
            .anyMatch(loss -> loss.faultClass().stringsOut() > 0);
  }

  private static String siteKey() {
    return Forms.parameter("site");
  }

  private static String key() {
    return Forms.parameter("installation");
  }

  private static @Nullable LocalDate date(String name) {
    return Times.optionalDate(name, Forms.parameter(name));
  }
}

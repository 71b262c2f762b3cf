package org.sunkeeper.web.reports;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonObjectBuilder;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.reports.ReportScope;
import org.sunkeeper.ejb.reports.ReportShelf;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.jobs.JobWatch;

@Named
@RequestScoped
public class ReportsPage {
  private static final int SHOWN_AT_FIRST = 40;

  @Inject ReportShelf shelf;
  @Inject Overview overview;
  @Inject JobWatch watch;
  @Inject Clock clock;

  private final Map<String, String> form = new HashMap<>();
  private List<SiteHeading> sites = List.of();
  private List<ReportShelf.Listed> reports = List.of();

  @PostConstruct
  void load() {
    sites = overview.headings();
    reports =
        shelf.all().stream()
            .sorted(
                Comparator.comparing(ReportShelf.Listed::writtenAt)
                    .thenComparing(ReportShelf.Listed::id)
                    .reversed())
            .toList();
    LocalDate today =
        LocalDate.now(clock.withZone(sites.isEmpty() ? ZoneOffset.UTC : sites.get(0).zone()));
    form.putAll(
        Map.of(
            "from",
            today.minusDays(ReportShelf.USUAL_DAYS - 1).toString(),
            "to",
            today.toString()));
  }

  /** People name the last day, and the use case takes the day after it. */
  public void write() {
    Forms.attempt(
        () -> {
          JsonObjectBuilder request =
              JSON.createObjectBuilder()
                  .add("from", Times.date("from", Forms.text(form, "from")).toString())
                  .add("to", Times.date("to", Forms.text(form, "to")).plusDays(1).toString());
          String site = Forms.text(form, "site");
          if (!site.isEmpty()) {
            request.add("sites", JSON.createArrayBuilder().add(site));
          }
          watch.start(shelf.write(Request.of(request.build(), ReportScope::read)), "/reports");
        });
  }

  public void rewrite() {
    Forms.attempt(() -> watch.start(shelf.rewrite(Forms.id("report")), "/reports"));
  }

  public List<ReportShelf.Listed> getReports() {
    return isCut() ? reports.subList(0, SHOWN_AT_FIRST) : reports;
  }

  public boolean isCut() {
    return reports.size() > SHOWN_AT_FIRST && Forms.parameter("all").isEmpty();
  }

  public List<SiteHeading> getSites() {
    return sites;
  }

  public Map<String, String> getForm() {
    return form;
  }
}

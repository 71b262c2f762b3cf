package org.sunkeeper.web.faults;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.faults.ArrayReport;
import org.sunkeeper.ejb.faults.ArrayReports;
import org.sunkeeper.ejb.faults.Marks;
import org.sunkeeper.ejb.faults.NewMark;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.models.Analyses;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.jobs.JobWatch;

/** Lets a person state how many modules or strings were out during a span. */
@Named
@ViewScoped
public class MarkPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject ArrayReports reports;
  @Inject Marks marks;
  @Inject Analyses analyses;
  @Inject JobWatch watch;
  private final Map<String, String> form = new HashMap<>();
  private @Nullable SiteHeading site;
  private String key = "";
  private String name = "";

  public void load() {
    Forms.load(
        () -> {
          key = Forms.parameter("installation");
          ArrayReport report = reports.report(Forms.parameter("site"), key, null, null);
          site = report.summary().site();
          name = report.line().name();
          form.putAll(Map.of("from", Forms.parameter("from"), "to", Forms.parameter("to")));
          form.putAll(Map.of("modulesOut", "0", "stringsOut", "0"));
        });
  }

  public void save() {
    String siteKey = requireNonNull(site).key();
    Forms.attempt(
        () -> {
          Marks.Mark mark =
              marks.add(
                  siteKey,
                  key,
                  Request.timed(
                      Forms.toJson(form, Set.of("modulesOut", "stringsOut")).build(),
                      NewMark::read));
          watch.start(
              analyses.analysis(siteKey),
              ArrayPage.link(siteKey, key, mark.from().toLocalDate(), mark.to().toLocalDate()));
        });
  }

  public Map<String, String> getForm() {
    return form;
  }

  public @Nullable SiteHeading getSite() {
    return site;
  }

  public String getKey() {
    return key;
  }

  public String getName() {
    return name;
  }
}

package org.sunkeeper.web.faults.registration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.faults.ArrayReport;
import org.sunkeeper.ejb.faults.RegistrationNotice;
import org.sunkeeper.ejb.faults.RegistrationNotices;
import org.sunkeeper.ejb.models.Analyses;
import org.sunkeeper.web.faults.ArrayPage;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.jobs.JobWatch;

@Named
@RequestScoped
public class RegistrationSection {
  private static final Bundle BUNDLE = Bundle.beside(RegistrationSection.class);

  @Inject ArrayPage page;
  @Inject RegistrationNotices notices;
  @Inject Analyses analyses;
  @Inject JobWatch watch;
  private RegistrationNotices.@Nullable Report report;

  /** Null while the page has no array. */
  public RegistrationNotices.@Nullable Report getReport() {
    ArrayReport array = page.getReport();
    if (report == null && array != null) {
      report = notices.of(array.summary().site().key(), array.line().key());
    }
    return report;
  }

  public void mend() {
    String site = Forms.parameter("site");
    Days range = requireNonNull(page.getReport()).range();
    Forms.attempt(
        () -> {
          notices.mend(site, Forms.parameter("installation"), Forms.parameter("notice"));
          watch.start(analyses.analysis(site), page.link(range.first(), range.last()));
        });
  }

  /** With the zone that the notice proposes filled in. */
  public String editorLink(RegistrationNotice notice) {
    String zone = notice.zone();
    return "/admin/site?site="
        + requireNonNull(page.getReport()).summary().site().key()
        + (zone == null ? "" : "&zone=" + URLEncoder.encode(zone, UTF_8));
  }

  public String editorLabel(RegistrationNotice notice) {
    String zone = notice.zone();
    return zone == null ? BUNDLE.text("editor") : BUNDLE.text("zone", zone);
  }

  public String text(String key) {
    return BUNDLE.text(key);
  }
}

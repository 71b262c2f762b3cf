package org.sunkeeper.web.plant;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.plant.InstallationReports;
import org.sunkeeper.web.frame.Forms;

/** The page of a kind that has none of its own. */
@Named
@RequestScoped
public class InstallationPage {
  @Inject InstallationReports reports;

  private InstallationReports.@Nullable Report report;

  public void load() {
    Forms.load(
        () -> report = reports.report(Forms.parameter("site"), Forms.parameter("installation")));
  }

  public InstallationReports.@Nullable Report getReport() {
    return report;
  }
}

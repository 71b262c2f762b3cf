package org.sunkeeper.web.plant;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.web.frame.Forms;

@Named
@RequestScoped
public class SitePage {
  @Inject Overview overview;
  private @Nullable SiteSummary summary;

  public void load() {
    Forms.load(() -> summary = overview.site(Forms.parameter("site")));
  }

  public @Nullable SiteSummary getSummary() {
    return summary;
  }

  /** A kind's page is named after its type. */
  public String pageOf(SiteSummary.Line installation) {
    return "/" + installation.type().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

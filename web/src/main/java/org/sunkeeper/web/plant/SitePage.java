package org.sunkeeper.web.plant;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.alarms.AlarmCard;
import org.sunkeeper.ejb.alarms.AlarmDesk;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.web.frame.Forms;

@Named
@RequestScoped
public class SitePage {
  @Inject Overview overview;
  @Inject AlarmDesk desk;
  private @Nullable SiteSummary summary;
  private List<AlarmCard> alarms = List.of();

  public void load() {
    Forms.load(
        () -> {
          summary = overview.site(Forms.parameter("site"));
          alarms = desk.open(summary.site().key());
        });
  }

  public @Nullable SiteSummary getSummary() {
    return summary;
  }

  public List<AlarmCard> getAlarms() {
    return alarms;
  }
}

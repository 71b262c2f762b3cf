package org.sunkeeper.web.alarms;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Set;
import org.omnifaces.util.Faces;
import org.sunkeeper.ejb.alarms.AlarmCard;
import org.sunkeeper.ejb.alarms.AlarmDesk;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Paging;

@Named
@RequestScoped
public class AlarmsPage {
  @Inject AlarmDesk desk;
  @Inject Overview overview;

  private List<AlarmCard> alarms = List.of();
  private List<SiteHeading> sites = List.of();
  private Paging paging = new Paging(1, false);

  public void load() {
    Forms.load(
        () -> {
          sites = overview.headings();
          if (getShown().equals("closed")) {
            List<AlarmCard> found = desk.closed(Forms.parameter("site"), Paging.wanted());
            paging = new Paging(Paging.wanted(), found.size() > AlarmDesk.PAGE);
            alarms = found.stream().limit(AlarmDesk.PAGE).toList();
          } else {
            List<AlarmCard> open =
                desk.open(Forms.parameter("site")).stream()
                    .filter(
                        alarm ->
                            !getShown().equals("mine")
                                || Faces.getRemoteUser().equals(alarm.assignee()))
                    .toList();
            paging = Paging.of(open, AlarmDesk.PAGE);
            alarms = paging.cut(open, AlarmDesk.PAGE);
          }
        });
  }

  public String getShown() {
    return Set.of("mine", "closed").contains(Forms.parameter("show"))
        ? Forms.parameter("show")
        : "open";
  }

  public List<AlarmCard> getAlarms() {
    return alarms;
  }

  public List<SiteHeading> getSites() {
    return sites;
  }

  public Paging getPaging() {
    return paging;
  }
}

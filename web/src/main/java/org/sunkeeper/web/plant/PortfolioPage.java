package org.sunkeeper.web.plant;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.SiteSummary;

@Named
@RequestScoped
public class PortfolioPage {
  @Inject Overview overview;

  private List<SiteSummary> sites;

  @PostConstruct
  void load() {
    sites = overview.portfolio();
  }

  public List<SiteSummary> getSites() {
    return sites;
  }

  public List<SiteHeading> getArchived() {
    return overview.archived();
  }

  public long count(String severity) {
    return sites.stream().filter(site -> site.severity().name().equals(severity)).count();
  }

  public String getLostPerDay() {
    return Figures.moneySums(sites, summary -> summary.site().currency(), SiteSummary::lostPerDay);
  }
}

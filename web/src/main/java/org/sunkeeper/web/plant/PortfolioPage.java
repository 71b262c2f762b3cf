package org.sunkeeper.web.plant;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.web.frame.Texts;

@Named
@RequestScoped
public class PortfolioPage {
  @Inject Overview overview;
  @Inject Texts texts;
  private List<SiteSummary> sites;

  @PostConstruct
  void load() {
    sites = overview.portfolio();
  }

  public List<SiteSummary> getSites() {
    return sites;
  }

  public long count(String severity) {
    return sites.stream().filter(site -> site.severity().name().equals(severity)).count();
  }

  /** One sum for each currency. */
  public String getLostPerDay() {
    Map<String, Double> sums = new TreeMap<>();
    for (SiteSummary summary : sites) {
      Double lost = summary.lostPerDay();
      if (lost != null) {
        sums.merge(summary.site().currency(), lost, Double::sum);
      }
    }
    return sums.isEmpty()
        ? texts.money(null, "")
        : sums.entrySet().stream()
            .map(sum -> texts.money(sum.getValue(), sum.getKey()))
            .collect(Collectors.joining(" + "));
  }
}

package org.sunkeeper.web.cleaning;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.ejb.cleaning.CleaningFindings;
import org.sunkeeper.ejb.cleaning.Dirt;
import org.sunkeeper.ejb.figures.Figures;

@Named
@RequestScoped
public class SoilingPage {
  @Inject CleaningFindings findings;

  private List<Dirt> fleet = List.of();

  @PostConstruct
  void load() {
    fleet = findings.fleet();
  }

  public List<Dirt> getFleet() {
    return fleet;
  }

  public long getDue() {
    return fleet.stream().filter(Dirt::needsAttention).count();
  }

  public long getOrdered() {
    return fleet.stream()
        .map(Dirt::ordered)
        .filter(order -> order != null && order.status() == OrderStatus.SCHEDULED)
        .count();
  }

  public String getLostPerDay() {
    return Figures.moneySums(fleet, dirt -> dirt.site().currency(), Dirt::lostPerDay);
  }

  public String getLostInYear() {
    return Figures.moneySums(fleet, dirt -> dirt.site().currency(), Dirt::lostInYear);
  }
}

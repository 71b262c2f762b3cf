package org.sunkeeper.web.heater;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.sunkeeper.ejb.heater.HeaterFindings;

@Named
@RequestScoped
public class HeatersPage {
  @Inject HeaterFindings findings;

  private List<HeaterFindings.Ranked> heaters;

  @PostConstruct
  void load() {
    heaters = findings.ranking();
  }

  public List<HeaterFindings.Ranked> getHeaters() {
    return heaters;
  }
}

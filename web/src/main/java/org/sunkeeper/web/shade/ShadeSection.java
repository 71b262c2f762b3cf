package org.sunkeeper.web.shade;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.yields.YearOfShade;
import org.sunkeeper.ejb.faults.ArrayReport;
import org.sunkeeper.ejb.yields.Shades;
import org.sunkeeper.web.faults.ArrayPage;

@Named
@RequestScoped
public class ShadeSection {
  @Inject ArrayPage page;
  @Inject Shades shades;

  private boolean loaded;
  private @Nullable ShadeCard card;

  /** Null unless the array has shade worth mentioning. */
  public @Nullable ShadeCard getCard() {
    ArrayReport report = page.getReport();
    if (!loaded && report != null) {
      loaded = true;
      Shades.Finding finding = shades.of(report.summary().site().key(), report.line().key());
      YearOfShade year = finding.year();
      card = year != null && year.isNotable() ? ShadeCard.of(year, finding) : null;
    }
    return card;
  }

  public String text(String key) {
    return ShadeCard.TEXTS.text(key);
  }
}

package org.sunkeeper.web.faults.paper;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.faults.ArrayReport;
import org.sunkeeper.ejb.faults.PaperComparisons;
import org.sunkeeper.web.faults.ArrayPage;
import org.sunkeeper.web.frame.Texts;

@Named
@RequestScoped
public class PaperSection {
  private static final Bundle BUNDLE = Bundle.beside(PaperSection.class);

  @Inject ArrayPage page;
  @Inject PaperComparisons comparisons;
  @Inject Texts texts;
  private boolean loaded;
  private @Nullable ClassStrips strips;

  /** Null unless the page shows one day, and that day can be compared. */
  public @Nullable ClassStrips getStrips() {
    ArrayReport report = page.getReport();
    if (!loaded && report != null && report.range().count() == 1) {
      loaded = true;
      LocalDate date = report.range().first();
      strips =
          comparisons
              .of(report.summary().site().key(), report.line().key(), date)
              .map(day -> ClassStrips.of(day, date, report.summary().site().zone(), texts))
              .orElse(null);
    }
    return strips;
  }

  public String text(String key) {
    return BUNDLE.text(key);
  }
}

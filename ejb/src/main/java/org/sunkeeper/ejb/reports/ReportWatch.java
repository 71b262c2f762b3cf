package org.sunkeeper.ejb.reports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.sunkeeper.analytics.ledger.Amount;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.ledger.Ledgers;
import org.sunkeeper.ejb.plant.FindingsChanged;
import org.sunkeeper.ejb.plant.TermsChanged;
import org.sunkeeper.ejb.yields.YieldDays;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.reports.Report;
import org.sunkeeper.persistence.reports.Reports;

/** Notes when the findings that a stored report rests on have changed. */
@ApplicationScoped
public class ReportWatch {
  /** New readings revise the findings of the weeks before them. */
  private static final int REVISED_DAYS = 45;

  @Inject Sites sites;
  @Inject Reports reports;
  @Inject Ledgers ledgers;
  @Inject YieldDays yields;
  @Inject Soilings soilings;

  /** For each site, in the order of their ids. */
  double[] sums(Set<Long> siteIds, Days days) {
    return siteIds.stream()
        .sorted()
        .flatMapToDouble(id -> Arrays.stream(sums(sites.get(id), days)))
        .toArray();
  }

  /** As many as {@link Report#SUMS_PER_SITE}. */
  private double[] sums(Site site, Days days) {
    Amount delivered = yields.indicators(yields.ofSite(site, days), days).delivered();
    Amount lost =
        site.installations().stream()
            .map(one -> ledgers.whole(one, days).total())
            .reduce(Amount.NONE, Amount::plus);
    long cleanings =
        site.installations().stream()
            .flatMap(one -> soilings.of(one).cleanings().stream())
            .filter(one -> days.contains(site.location().dateOf(one.timeMs())))
            .count();
    return new double[] {delivered.kwh(), delivered.money(), lost.kwh(), lost.money(), cleanings};
  }

  public void follow(@Observes TermsChanged change) {
    check(change.siteId(), Days.ALL);
  }

  public void follow(@Observes FindingsChanged change) {
    check(change.siteId(), change.days().widenedBy(REVISED_DAYS));
  }

  private void check(long siteId, Days changed) {
    Map<Days, double[]> known = new HashMap<>();
    for (Report report : reports.current(siteId, changed)) {
      reports.compare(
          report,
          siteId,
          known.computeIfAbsent(report.days(), days -> sums(sites.get(siteId), days)));
    }
  }
}

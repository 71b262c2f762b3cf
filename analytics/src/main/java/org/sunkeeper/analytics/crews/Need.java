package org.sunkeeper.analytics.crews;

import java.time.LocalDate;
import java.util.List;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.cleaning.Outlook;
import org.sunkeeper.analytics.readings.Days;

/**
 * An installation that the plan may send a crew to.
 *
 * @param teams the crews that serve its site
 */
public record Need(
    long id,
    Stop stop,
    Outlook outlook,
    double pricePerKwh,
    double cleaningCost,
    List<Team> teams) {

  /** Later cleanings will need a drive too, which they may share with another stop. */
  double usualTravelCost() {
    return teams.stream()
        .mapToDouble(team -> team.base().roadKmTo(stop.place()) * team.costPerKm())
        .min()
        .orElse(0);
  }

  /** What going on one day of a plan saves against not going within it, before travel. */
  @Internal
  public double gainOn(LocalDate date, Days plan) {
    return new Visit(this, plan, List.of()).gainOn(date);
  }
}

package org.sunkeeper.analytics.crews;

import java.util.List;
import org.sunkeeper.analytics.cleaning.Outlook;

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
}

package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import org.sunkeeper.analytics.faults.Neighbour;
import org.sunkeeper.analytics.faults.reference.NearbyArrays;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.ChangedDays;

/**
 * Arrays at other sites, as witnesses of the light. Nothing of them is stored with the array that
 * they serve.
 */
@ApplicationScoped
public class NearbySites {
  private static final double WITHIN_KM = 15;
  private static final int MOST_SITES = 40;
  private static final int MOST_WITNESSES = 8;

  @Inject Sites sites;
  @Inject PvSensors sensors;
  @Inject ChangedDays changedDays;

  /**
   * One from each of the sites whose arrays face most nearly its way. Empty unless enough have
   * readings.
   */
  List<Neighbour> of(Installation array, TimeSpan span) {
    List<Site> near = near(array.site());
    if (near.size() < NearbyArrays.FEWEST) {
      return List.of();
    }
    PvArray own = PvArrays.nameplate(array);
    Comparator<Installation> alikeFirst =
        Comparator.comparing(other -> -Neighbour.likeness(own, PvArrays.nameplate(other)));
    List<Neighbour> found =
        near.stream()
            .flatMap(
                site ->
                    PvArrays.withOutput(site)
                        .filter(other -> Yardsticks.canWitness(other, array))
                        .min(alikeFirst)
                        .stream())
            .sorted(alikeFirst)
            .filter(
                other ->
                    !sensors.outputDays(other, span.days(other.site().location().zone())).isEmpty())
            .limit(MOST_WITNESSES)
            .map(other -> sensors.asNeighbour(other, span))
            .toList();
    return found.size() < NearbyArrays.FEWEST ? List.of() : found;
  }

  /**
   * Those that may be judged by a site's light are to be analysed again, since that has changed on
   * some days.
   */
  void tell(Site site, Days changed) {
    List<Site> near = near(site);
    near.stream()
        .filter(
            other ->
                near.size() >= NearbyArrays.FEWEST
                    && PvArrays.withOutput(other).anyMatch(Yardsticks::wantsNearbySites))
        .forEach(other -> changedDays.mark(other, changed));
  }

  private List<Site> near(Site site) {
    return site.sharesLight() ? sites.near(site, WITHIN_KM, MOST_SITES) : List.of();
  }
}

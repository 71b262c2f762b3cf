package org.sunkeeper.analytics.faults.reference;

import org.sunkeeper.analytics.Internal;

/**
 * The limits for an array that is compared with a reference. Shares are of its clear-sky power,
 * unless they say otherwise.
 *
 * @param leastCosZenith for a sample to count
 * @param leastClearSkyShare of the rated power, likewise
 * @param deadShare below this it is dead, since the darkest overcast leaves about 2 %
 * @param brightShare from this on, the light is surely enough to work by
 * @param workingDaysNeeded before an outage is believed
 * @param mostUsualRest an array that rests for more than this share of its working days' samples
 *     follows a load, such as a pump
 * @param clearSpread on a clear day, 70 % of the ratios to a clear sky lie within this of each
 *     other
 * @param tellingSpread the same for the ratios to any other reference
 * @param following the part of the way to a day's level that the healthy level goes
 * @param highestAmongNeighbours further above its neighbours, it is they that have a fault or dirt
 * @param lowestAmongNeighbours an array that starts further below them was faulty from the start
 * @param lossBeginsFrom the part of the smallest loss from which a loss counts
 * @param lossEndsBelow the part below which it is over
 */
@Internal
public record ReferenceTuning(
    double leastCosZenith,
    double leastClearSkyShare,
    double deadShare,
    double brightShare,
    int workingDaysNeeded,
    double mostUsualRest,
    double clearSpread,
    double tellingSpread,
    double following,
    double highestAmongNeighbours,
    double lowestAmongNeighbours,
    double lossBeginsFrom,
    double lossEndsBelow) {

  public static final ReferenceTuning REFERENCE =
      new ReferenceTuning(
          /* leastCosZenith= */ 0.15,
          /* leastClearSkyShare= */ 0.25,
          /* deadShare= */ 0.005,
          /* brightShare= */ 0.15,
          /* workingDaysNeeded= */ 3,
          /* mostUsualRest= */ 0.1,
          /* clearSpread= */ 0.08,
          /* tellingSpread= */ 0.25,
          /* following= */ 0.3,
          /* highestAmongNeighbours= */ 1.05,
          /* lowestAmongNeighbours= */ 0.85,
          /* lossBeginsFrom= */ 0.85,
          /* lossEndsBelow= */ 0.55);
}

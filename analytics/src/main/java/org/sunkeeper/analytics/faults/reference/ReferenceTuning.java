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
 * @param tellingSpread 70 % of a day's ratios to a clear sky lie within this of each other, if it
 *     follows the sun at all
 * @param clearRoughness of clear hours about their trend, as a share of their level
 * @param clearSlope the steepest trend in half an hour, which a wrong azimuth gives them
 * @param clearError of the logarithm of their level
 * @param clearWeight the log likelihood that they give
 * @param cloudyError the same as the clear one, for the best hours of any other day
 * @param cloudyWeight what those give in a climate in which each day is like the last
 * @param sunnyShare of a clear day's light makes a sunny day, for a witness
 * @param leastError of the logarithm of a level against a witness
 * @param assumedScatter of such levels, until there are days to measure it on
 * @param weightTimesError gives the weight of such a level
 * @param mostWeight of any day
 * @param highestAmongNeighbours further above its neighbours, it is they that have a fault or dirt
 * @param lowestAmongNeighbours an array that starts further below them was faulty from the start
 * @param lowestAmongOtherSites the same among arrays that other people have built and registered
 */
@Internal
public record ReferenceTuning(
    double leastCosZenith,
    double leastClearSkyShare,
    double deadShare,
    double brightShare,
    int workingDaysNeeded,
    double mostUsualRest,
    double tellingSpread,
    double clearRoughness,
    double clearSlope,
    double clearError,
    double clearWeight,
    double cloudyError,
    double cloudyWeight,
    double sunnyShare,
    double leastError,
    double assumedScatter,
    double weightTimesError,
    double mostWeight,
    double highestAmongNeighbours,
    double lowestAmongNeighbours,
    double lowestAmongOtherSites) {

  public static final ReferenceTuning REFERENCE =
      new ReferenceTuning(
          /* leastCosZenith= */ 0.15,
          /* leastClearSkyShare= */ 0.25,
          /* deadShare= */ 0.005,
          /* brightShare= */ 0.15,
          /* workingDaysNeeded= */ 3,
          /* mostUsualRest= */ 0.1,
          /* tellingSpread= */ 0.25,
          /* clearRoughness= */ 0.018,
          /* clearSlope= */ 0.025,
          /* clearError= */ 0.04,
          /* clearWeight= */ 3.6,
          /* cloudyError= */ 0.08,
          /* cloudyWeight= */ 2.0,
          /* sunnyShare= */ 0.75,
          /* leastError= */ 0.02,
          /* assumedScatter= */ 0.04,
          /* weightTimesError= */ 0.26,
          /* mostWeight= */ 9,
          /* highestAmongNeighbours= */ 1.05,
          /* lowestAmongNeighbours= */ 0.85,
          /* lowestAmongOtherSites= */ 0.7);
}

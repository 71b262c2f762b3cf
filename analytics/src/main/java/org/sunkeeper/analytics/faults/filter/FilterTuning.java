package org.sunkeeper.analytics.faults.filter;

import org.sunkeeper.analytics.Internal;

/**
 * The limits of the filter, of the sensor checks and of the search for clipping. Shares are of the
 * expected power, unless they say otherwise.
 *
 * @param noPowerShare below this, an array gives no power
 * @param largestShare above this, a reading is implausible
 * @param clippedFromShare of the inverter's limit
 * @param duskCosZenith with the sun higher than this, 10°, darkness is no sleep
 * @param presentVPerModule a dead string still reads a few volts, and no module is open below this
 * @param fewestCheckedSamples that a sensor check needs in a day
 * @param largestDayShare a day's median above this shows a wrong unit or rating
 * @param tinyShare a steady share below this is kW read as W
 * @param flatTopWithin how near to their top clipped samples lie, as a share of it
 * @param fewestFlatSamples that show an inverter's limit
 * @param lowestLimitShare of the rated power. A lower flat top is more likely a stuck reading or a
 *     fault.
 */
@Internal
public record FilterTuning(
    double noPowerShare,
    double largestShare,
    double clippedFromShare,
    double duskCosZenith,
    double presentVPerModule,
    int fewestCheckedSamples,
    double largestDayShare,
    double tinyShare,
    double flatTopWithin,
    int fewestFlatSamples,
    double lowestLimitShare) {

  public static final FilterTuning FILTER =
      new FilterTuning(
          /* noPowerShare= */ 0.035,
          /* largestShare= */ 2,
          /* clippedFromShare= */ 0.98,
          /* duskCosZenith= */ 0.17,
          /* presentVPerModule= */ 5,
          /* fewestCheckedSamples= */ 3,
          /* largestDayShare= */ 1.7,
          /* tinyShare= */ 0.0015,
          /* flatTopWithin= */ 0.005,
          /* fewestFlatSamples= */ 8,
          /* lowestLimitShare= */ 0.5);
}

package org.sunkeeper.analytics.faults;

/**
 * The limits by which voltage and current name a loss.
 *
 * @param leastElectricalShare of a loss's samples must have voltage and current
 * @param steadyWithin how steady a loss of whole strings is
 * @param wholeWithin how near to whole strings it is, as a share of the array
 * @param recursWithinDays how near two losses at the same hours must be to be one shadow
 * @param recursOnDays how many of them it takes
 */
record DiagnosisTuning(
    double leastElectricalShare,
    double steadyWithin,
    double wholeWithin,
    int recursWithinDays,
    int recursOnDays) {

  static final DiagnosisTuning DIAGNOSIS =
      new DiagnosisTuning(
          /* leastElectricalShare= */ 0.6,
          /* steadyWithin= */ 0.08,
          /* wholeWithin= */ 0.06,
          /* recursWithinDays= */ 5,
          /* recursOnDays= */ 3);
}

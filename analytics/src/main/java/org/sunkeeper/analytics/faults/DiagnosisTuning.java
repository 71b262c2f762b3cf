package org.sunkeeper.analytics.faults;

/**
 * The limits by which voltage and current name a loss.
 *
 * @param leastElectricalShare of a loss's samples must have voltage and current
 * @param curtailedFromVoltage the share of the healthy voltage above which an inverter may be
 *     holding the power back
 * @param flatWithin how steady the power then is
 * @param noCurrentShare of the expected power. Under snow a little light still makes a little
 *     current, and a broken circuit makes none.
 * @param recursWithinDays how near two losses at the same hours must be to be one shadow
 * @param recursOnDays how many of them it takes
 */
record DiagnosisTuning(
    double leastElectricalShare,
    double curtailedFromVoltage,
    double flatWithin,
    double noCurrentShare,
    int recursWithinDays,
    int recursOnDays) {

  static final DiagnosisTuning DIAGNOSIS =
      new DiagnosisTuning(
          /* leastElectricalShare= */ 0.6,
          /* curtailedFromVoltage= */ 1.03,
          /* flatWithin= */ 0.015,
          /* noCurrentShare= */ 0.002,
          /* recursWithinDays= */ 5,
          /* recursOnDays= */ 3);
}

package org.sunkeeper.analytics.faults.voltage;

import org.sunkeeper.analytics.faults.conditions.ByBand;

/**
 * The errors and the transition costs of the voltage's hidden Markov model. Scatter is that of ln
 * V, and costs are in negative log likelihood.
 *
 * @param leastScatter around the healthy voltage, with a module temperature sensor
 * @param leastScatterWithoutSensor the same without one
 * @param datasheetScatter around a voltage that is known from the datasheet alone
 * @param scatterFactor how much wider the scatter is taken to be
 * @param missingTemperatureScatter what a missing temperature reading adds
 * @param dropError a drop lies between two states by up to this share of itself
 * @param emissionWeight below 1, since neighbouring samples share their errors
 * @param changeCost of a change of state by day
 * @param overnightChangeCost of one overnight
 * @param faultCost for each quarter of an hour, so that light which shows nothing does not keep a
 *     fault alive
 * @param unevenCost in its place, for unequal strings. Those on one input share their voltage, so
 *     they mostly lose modules alike.
 * @param resistanceCost in its place, for a resistance. In steady light some resistance fits any
 *     drop, so whole modules are the likelier cause of theirs.
 * @param mostDrop the largest share of the voltage that a state loses
 * @param resistanceStep the factor from one resistance to the next
 */
record VoltageTuning(
    double leastScatter,
    double leastScatterWithoutSensor,
    double datasheetScatter,
    ByBand scatterFactor,
    double missingTemperatureScatter,
    double dropError,
    double emissionWeight,
    double changeCost,
    double overnightChangeCost,
    double faultCost,
    double unevenCost,
    double resistanceCost,
    double mostDrop,
    double resistanceStep) {

  static final VoltageTuning VOLTAGE =
      new VoltageTuning(
          /* leastScatter= */ 0.007,
          /* leastScatterWithoutSensor= */ 0.02,
          /* datasheetScatter= */ 0.035,
          /* scatterFactor= */ new ByBand(3, 1.6, 1.3),
          /* missingTemperatureScatter= */ 0.04,
          /* dropError= */ 0.05,
          /* emissionWeight= */ 0.6,
          /* changeCost= */ 8,
          /* overnightChangeCost= */ 4,
          /* faultCost= */ 0.03,
          /* unevenCost= */ 0.25,
          /* resistanceCost= */ 0.12,
          /* mostDrop= */ 0.7,
          /* resistanceStep= */ 1.15);
}

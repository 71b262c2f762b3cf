package org.sunkeeper.analytics.faults;

import java.time.Duration;

/**
 * What training takes from a history. Levels are shares of the PV power model, and losses are
 * shares of the healthy power.
 *
 * @param brightFromWm2 the POA irradiance from which a sample shows the array's level
 * @param samplesForADay so many bright ones make a usable day
 * @param mostHeldOutDays for the scores
 * @param mostLearnedDays older days still say which level is healthy, but the array has aged since
 * @param sustainedDays how long a level must be kept to count as healthy
 * @param lowestHealthyLevel an array that never kept this was faulty from the start
 * @param usualHighestLevel a week above this is suspected of a dirty irradiance sensor
 * @param firstUndoneFrom the shortest fault that is taken out before the first fit. The PV power
 *     model takes daily shade for short faults, which that fit must be free to learn.
 * @param thenUndoneFrom the same before the later ones
 * @param deviationsToAClass the smallest class lies this many deviations below healthy power, of a
 *     sample in good light under a steady and a broken sky alike
 * @param deviationsForUnseen are added to those, as far as the history leaves seasons unseen
 * @param finestResolution the least that the smallest class may lose
 * @param coarsestResolution the most
 */
record TrainingTuning(
    double brightFromWm2,
    int samplesForADay,
    int mostHeldOutDays,
    int mostLearnedDays,
    int sustainedDays,
    double lowestHealthyLevel,
    double usualHighestLevel,
    Duration firstUndoneFrom,
    Duration thenUndoneFrom,
    double deviationsToAClass,
    double deviationsForUnseen,
    double finestResolution,
    double coarsestResolution) {

  static final TrainingTuning TRAINING =
      new TrainingTuning(
          /* brightFromWm2= */ 200,
          /* samplesForADay= */ 4,
          /* mostHeldOutDays= */ 28,
          /* mostLearnedDays= */ 730,
          /* sustainedDays= */ 7,
          /* lowestHealthyLevel= */ 0.85,
          /* usualHighestLevel= */ 1.06,
          /* firstUndoneFrom= */ Duration.ofHours(36),
          /* thenUndoneFrom= */ Duration.ofHours(2),
          /* deviationsToAClass= */ 3,
          /* deviationsForUnseen= */ 2,
          /* finestResolution= */ 0.06,
          /* coarsestResolution= */ 0.25);
}

package org.sunkeeper.analytics.faults.hmm;

import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;

/**
 * The transition costs of the hidden Markov model, in negative log likelihood. The soiling ratio
 * counts in steps of {@link Emissions#STEP} above 1. Overnight it drifts a little or jumps up, but
 * never drops: a drop is a fault.
 *
 * @param farthestPerNight how many steps the ratio may drift in a night
 * @param sinkCost of a drift down, for each step squared
 * @param riseCost of a drift up, likewise
 * @param cleanWithin how many steps from 1 a clean array's day may lie
 * @param smallLossCost of changing to a class that loses under 15 %
 */
record TransitionCosts(
    int farthestPerNight, float sinkCost, float riseCost, int cleanWithin, float smallLossCost) {
  /** A ratio of 0.5. */
  static final int LOWEST = -140;

  /** A ratio of 1.13: an array may do better than its model. */
  static final int HIGHEST = 24;

  static final int STATES = HIGHEST - LOWEST + 1;

  /** Off a change of class between two days. */
  static final float OVERNIGHT_DISCOUNT = 1;

  private static final int FARTHEST = 60;

  private static final float CLASS_CHANGE_COST = 9;
  private static final double SMALL_LOSS = 0.15;
  private static final float REMAINDER_COST = 9;

  /** Dearer than a change of class, so that a repair is not taken for a cleaning. */
  private static final float CLEANING_COST = 11;

  private static final float PARTIAL_CLEANING_COST = 17;
  private static final float START_COST_PER_STEP = 0.25f;
  private static final float TOO_GOOD_COST_PER_STEP = 0.4f;

  /**
   * Heat that no thermometer sees moves the ratio too, by a few percent from day to day. On a dirty
   * array, a warm day after a cold one can then look like a small fault.
   */
  static TransitionCosts with(CellTemperatureModel temperature) {
    return switch (temperature) {
      case MODULE -> new TransitionCosts(5, 0.5f, 1, 5, CLASS_CHANGE_COST);
      case AIR, NONE -> new TransitionCosts(8, 0.25f, 0.5f, 7, 16);
    };
  }

  static double ratioOf(int step) {
    return Math.exp(step * Emissions.STEP);
  }

  static int stepOf(double ratio) {
    long step = Math.round(Math.log(ratio) / Emissions.STEP);
    return (int) Math.max(LOWEST, Math.min(HIGHEST, step));
  }

  static float startCost(int step) {
    return START_COST_PER_STEP * Math.abs(step);
  }

  /** Of changing to a class that loses this share of the power. */
  float changeCost(double lossShare) {
    return lossShare > 0 && lossShare < SMALL_LOSS ? smallLossCost : CLASS_CHANGE_COST;
  }

  /**
   * What that change costs more if it comes from another fault. Without it, the dirt that a fault
   * has hidden would stay behind as a small one.
   */
  static float remainderCost(double lossShare) {
    return lossShare > 0 && lossShare < SMALL_LOSS ? REMAINDER_COST : 0;
  }

  /** A day far above 1 suggests that the class is one too low. */
  float dayCost(int step) {
    return TOO_GOOD_COST_PER_STEP * Math.max(0, step - cleanWithin);
  }

  int reach(int nights) {
    return Math.min(FARTHEST, farthestPerNight * nights);
  }

  float driftCost(int steps, int nights) {
    if (Math.abs(steps) > reach(nights)) {
      return Float.POSITIVE_INFINITY;
    }
    return (steps < 0 ? sinkCost : riseCost) * steps * steps / nights;
  }

  float jumpCost(int toStep) {
    if (toStep > cleanWithin) {
      return Float.POSITIVE_INFINITY;
    }
    return toStep >= -cleanWithin ? CLEANING_COST : PARTIAL_CLEANING_COST;
  }

  float nightCost(int fromStep, int toStep, int nights) {
    float drift = driftCost(toStep - fromStep, nights);
    return toStep > fromStep ? Math.min(drift, jumpCost(toStep)) : drift;
  }
}

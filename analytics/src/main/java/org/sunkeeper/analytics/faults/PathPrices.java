package org.sunkeeper.analytics.faults;

/**
 * How the class and the soiling ratio may move, as prices in log likelihood. The ratio counts in
 * steps of {@link Likelihoods#STEP} above 1. Overnight it drifts a little or jumps up, but never
 * drops: a drop is a fault.
 *
 * @param cleanWithin how many steps from 1 a clean array's day may lie
 */
record PathPrices(
    int farthestPerNight, float sinkPrice, float risePrice, int cleanWithin, float smallLossPrice) {
  /** A ratio of 0.5. */
  static final int LOWEST = -140;

  /** A ratio of 1.13: an array may do better than its model. */
  static final int HIGHEST = 24;

  static final int STATES = HIGHEST - LOWEST + 1;

  private static final int FARTHEST = 60;

  private static final float CLASS_CHANGE_PRICE = 9;
  private static final double SMALL_LOSS = 0.15;

  /** Dearer than a change of class, so that a repair is not taken for a cleaning. */
  private static final float CLEANING_PRICE = 11;

  private static final float PARTIAL_CLEANING_PRICE = 17;
  private static final float START_PRICE_PER_STEP = 0.25f;
  private static final float TOO_GOOD_PRICE_PER_STEP = 0.4f;

  /**
   * Heat that no thermometer sees moves the ratio too, by a few percent from day to day. On a dirty
   * array, a warm day after a cold one can then look like a small fault.
   */
  static PathPrices with(Thermometer thermometer) {
    return switch (thermometer) {
      case MODULE -> new PathPrices(5, 0.5f, 1, 5, CLASS_CHANGE_PRICE);
      case AIR, NONE -> new PathPrices(8, 0.25f, 0.5f, 7, 16);
    };
  }

  static double ratioOf(int step) {
    return Math.exp(step * Likelihoods.STEP);
  }

  static int stepOf(double ratio) {
    long step = Math.round(Math.log(ratio) / Likelihoods.STEP);
    return (int) Math.max(LOWEST, Math.min(HIGHEST, step));
  }

  static float startPrice(int step) {
    return START_PRICE_PER_STEP * Math.abs(step);
  }

  /** Of changing to a class that loses this share of the power. */
  float changePrice(double lossShare) {
    return lossShare > 0 && lossShare < SMALL_LOSS ? smallLossPrice : CLASS_CHANGE_PRICE;
  }

  /** A day far above 1 suggests that the class is one too low. */
  float dayPrice(int step) {
    return TOO_GOOD_PRICE_PER_STEP * Math.max(0, step - cleanWithin);
  }

  int reach(int nights) {
    return Math.min(FARTHEST, farthestPerNight * nights);
  }

  float driftPrice(int steps, int nights) {
    if (Math.abs(steps) > reach(nights)) {
      return Float.POSITIVE_INFINITY;
    }
    return (steps < 0 ? sinkPrice : risePrice) * steps * steps / nights;
  }

  float jumpPrice(int toStep) {
    if (toStep > cleanWithin) {
      return Float.POSITIVE_INFINITY;
    }
    return toStep >= -cleanWithin ? CLEANING_PRICE : PARTIAL_CLEANING_PRICE;
  }

  float nightPrice(int fromStep, int toStep, int nights) {
    float drift = driftPrice(toStep - fromStep, nights);
    return toStep > fromStep ? Math.min(drift, jumpPrice(toStep)) : drift;
  }
}

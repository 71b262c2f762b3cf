package org.sunkeeper.analytics.washes;

import java.util.SplittableRandom;

/** The simulator's random draws. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed, long stream) {
    random =
        new SplittableRandom(new SplittableRandom(seed).nextLong() + stream * 0x632BE59BD9B4E019L);
  }

  double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  /** Even in the logarithm, for a quantity that may be several times larger or smaller. */
  double spread(double least, double most) {
    return Math.exp(between(Math.log(least), Math.log(most)));
  }

  boolean chance(double share) {
    return random.nextDouble() < share;
  }

  double normal() {
    return random.nextGaussian();
  }

  /** The next value of noise with unit deviation that forgets its past within some steps. */
  double wander(double last, double steps) {
    double kept = steps / (steps + 1);
    return kept * last + Math.sqrt(1 - kept * kept) * normal();
  }
}

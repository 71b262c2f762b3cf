package org.sunkeeper.analytics.faults.simulation;

import java.util.SplittableRandom;

/** Noise from −1 to 1 that depends only on a seed and a position. */
final class Noise {
  private Noise() {}

  static double at(long seed, long position) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + position).nextDouble(-1, 1);
  }

  /** It takes a new value at every whole position, and glides between them. */
  static double smooth(long seed, double position) {
    long knot = (long) Math.floor(position);
    double blend = (1 - Math.cos(Math.PI * (position - knot))) / 2;
    return at(seed, knot) * (1 - blend) + at(seed, knot + 1) * blend;
  }
}

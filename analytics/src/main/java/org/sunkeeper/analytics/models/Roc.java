package org.sunkeeper.analytics.models;

import java.util.Arrays;

/** The receiver operating characteristic of some scores. */
public final class Roc {
  private Roc() {}

  /** The score from which rows are called positive, at the point nearest the top left corner. */
  public static double nearestCorner(double[] positives, double[] negatives) {
    double[] hits = Arrays.stream(positives).sorted().toArray();
    double[] others = Arrays.stream(negatives).sorted().toArray();
    double threshold = 0;
    double nearest = Double.POSITIVE_INFINITY;
    int below = 0;
    for (int missed = 0; missed < hits.length; missed++) {
      while (below < others.length && others[below] < hits[missed]) {
        below++;
      }
      double distance =
          Math.hypot((double) missed / hits.length, 1 - (double) below / others.length);
      if (distance < nearest) {
        nearest = distance;
        threshold = below == 0 ? hits[missed] : (hits[missed] + others[below - 1]) / 2;
      }
    }
    return threshold;
  }
}

package org.sunkeeper.analytics.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * The samples of at most five minutes, as one observation for the path. Its weight is its length,
 * so that a fast logger is no more convincing than a slow one.
 *
 * @param samples the indexes of its samples
 * @param shareSteps their median share of the expected power, in steps of {@link Likelihoods}
 * @param markedClass the index of the class that a person gave it, or -1
 */
record Slot(
    int[] samples, int shareSteps, int band, boolean clipped, float weight, int markedClass) {
  private static final long LENGTH_MS = Duration.ofMinutes(5).toMillis();
  private static final double FULL_WEIGHT_MS = Duration.ofMinutes(15).toMillis();

  /** One reading is one reading, however long a slow logger waits for the next. */
  private static final double HEAVIEST = 2;

  private static final float AGAINST_A_MARK = -1000;

  /** The slots of one day's samples that pass the gate. */
  static List<Slot> of(
      Gate gate,
      Scene.Day day,
      IntToDoubleFunction shareOf,
      IntUnaryOperator bandOf,
      IntUnaryOperator markedClassOf) {
    Scene scene = gate.scene;
    int[] judged = day.indexes().filter(gate::passes).toArray();
    List<Slot> slots = new ArrayList<>();
    int from = 0;
    while (from < judged.length) {
      long endMs = (scene.timeMs(judged[from]) / LENGTH_MS + 1) * LENGTH_MS;
      int to = from + 1;
      while (to < judged.length && scene.timeMs(judged[to]) < endMs) {
        to++;
      }
      int[] samples = Arrays.copyOfRange(judged, from, to);
      double[] shares = Arrays.stream(samples).mapToDouble(shareOf).sorted().toArray();
      long spanMs = Arrays.stream(samples).mapToLong(scene.steps::spanMs).sum();
      int middle = samples[samples.length / 2];
      slots.add(
          new Slot(
              samples,
              Likelihoods.stepsOf(Math.log(shares[shares.length / 2])),
              bandOf.applyAsInt(middle),
              gate.isClipped(middle),
              (float) Math.min(HEAVIEST, (spanMs == 0 ? LENGTH_MS : spanMs) / FULL_WEIGHT_MS),
              markedClassOf.applyAsInt(middle)));
      from = to;
    }
    return slots;
  }

  /** What this slot says for a class under the soiling ratio of so many steps above 1. */
  float evidence(Likelihoods likelihoods, int classIndex, int ratioStep) {
    return weight
            * likelihoods.grid(band, clipped)[likelihoods.cell(shareSteps, classIndex, ratioStep)]
        + penalty(classIndex);
  }

  float penalty(int classIndex) {
    return markedClass < 0 || markedClass == classIndex ? 0 : AGAINST_A_MARK;
  }
}

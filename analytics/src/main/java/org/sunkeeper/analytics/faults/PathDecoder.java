package org.sunkeeper.analytics.faults;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the likeliest path of (class, soiling ratio) by Viterbi's algorithm. The class may change
 * at any slot, at a price; the ratio changes only overnight.
 *
 * <p>It keeps only the scores at each day's end. Once a day's ratio is known, its classes are found
 * again for that ratio alone, so memory does not grow with the logger's speed.
 */
final class PathDecoder {
  private final Likelihoods likelihoods;
  private final PathPrices prices;
  private final int classCount;
  private final float[] changePrices;

  record Observed(LocalDate date, List<Slot> slots) {}

  /** One day's ratio, and the class index of each of its slots. */
  record Decoded(int ratioStep, int[] classes) {}

  PathDecoder(Likelihoods likelihoods, PathPrices prices) {
    this.likelihoods = likelihoods;
    this.prices = prices;
    classCount = likelihoods.classes.size();
    changePrices = new float[classCount];
    for (int index = 0; index < classCount; index++) {
      changePrices[index] = prices.changePrice(1 - likelihoods.classes.shareLeft(index));
    }
  }

  /** Decodes days that have at least one slot each. */
  List<Decoded> decode(List<Observed> days, @Nullable PathState start) {
    List<float[][]> ends = new ArrayList<>();
    ends.add(startScores(start));
    int[] nights = new int[days.size()];
    for (int day = 0; day < days.size(); day++) {
      LocalDate date = days.get(day).date();
      LocalDate before = day > 0 ? days.get(day - 1).date() : start == null ? date : start.date();
      nights[day] = (int) Math.max(1, ChronoUnit.DAYS.between(before, date));
      float[][] scores = overnight(ends.get(day), nights[day]);
      days.get(day).slots().forEach(slot -> advance(scores, slot));
      ends.add(normalized(scores));
    }

    Decoded[] path = new Decoded[days.size()];
    float[][] last = ends.get(days.size());
    float[] bestByState = bestOverClasses(last);
    int state = indexOfLargest(PathPrices.STATES, candidate -> bestByState[candidate]);
    int lastState = state;
    int classIndex = indexOfLargest(classCount, candidate -> last[candidate][lastState]);
    for (int day = days.size() - 1; day >= 0; day--) {
      int ratioStep = state + PathPrices.LOWEST;
      int[] origins = new int[classCount];
      float[] dawn = new float[classCount];
      for (int index = 0; index < classCount; index++) {
        float[] dusk = ends.get(day)[index];
        int gap = nights[day];
        IntToDoubleFunction arriving =
            from -> dusk[from] - prices.nightPrice(from + PathPrices.LOWEST, ratioStep, gap);
        origins[index] = indexOfLargest(PathPrices.STATES, arriving);
        dawn[index] = (float) arriving.applyAsDouble(origins[index]);
      }
      int[] classes = new int[days.get(day).slots().size()];
      classIndex = traceDay(days.get(day).slots(), ratioStep, dawn, classIndex, classes);
      path[day] = new Decoded(ratioStep, classes);
      state = origins[classIndex];
    }
    return List.of(path);
  }

  private float[][] startScores(@Nullable PathState start) {
    float[][] scores = new float[classCount][PathPrices.STATES];
    for (int index = 0; index < classCount; index++) {
      for (int state = 0; state < PathPrices.STATES; state++) {
        boolean open = start == null && index == 0;
        scores[index][state] =
            open ? -PathPrices.startPrice(state + PathPrices.LOWEST) : Float.NEGATIVE_INFINITY;
      }
    }
    if (start != null) {
      int state = PathPrices.stepOf(start.soilingRatio()) - PathPrices.LOWEST;
      scores[likelihoods.classes.nearest(start.faultClass())][state] = 0;
    }
    return scores;
  }

  private float[][] overnight(float[][] dusk, int nights) {
    int reach = prices.reach(nights);
    float[] driftPrices = new float[2 * reach + 1];
    for (int steps = -reach; steps <= reach; steps++) {
      driftPrices[steps + reach] = prices.driftPrice(steps, nights);
    }
    float[][] dawn = new float[classCount][PathPrices.STATES];
    for (int index = 0; index < classCount; index++) {
      float bestDirtier = Float.NEGATIVE_INFINITY;
      for (int to = 0; to < PathPrices.STATES; to++) {
        float best = bestDirtier - prices.jumpPrice(to + PathPrices.LOWEST);
        int last = Math.min(PathPrices.STATES - 1, to + reach);
        for (int from = Math.max(0, to - reach); from <= last; from++) {
          best = Math.max(best, dusk[index][from] - driftPrices[to - from + reach]);
        }
        dawn[index][to] = best - prices.dayPrice(to + PathPrices.LOWEST);
        bestDirtier = Math.max(bestDirtier, dusk[index][to]);
      }
    }
    return dawn;
  }

  private void advance(float[][] scores, Slot slot) {
    float[] best = bestOverClasses(scores);
    float[] evidence = likelihoods.grid(slot.band(), slot.clipped());
    for (int index = 0; index < classCount; index++) {
      float[] row = scores[index];
      int firstCell = likelihoods.cell(slot.shareSteps(), index, PathPrices.LOWEST);
      float changePrice = changePrices[index];
      float penalty = slot.penalty(index);
      for (int state = 0; state < row.length; state++) {
        row[state] =
            Math.max(row[state], best[state] - changePrice)
                + slot.weight() * evidence[firstCell - state]
                + penalty;
      }
    }
  }

  /** Fills in a day's classes, given the one at its end, and returns the one that it began with. */
  private int traceDay(
      List<Slot> slots, int ratioStep, float[] dawn, int lastClass, int[] classes) {
    float[] scores = dawn.clone();
    int[][] previous = new int[slots.size()][classCount];
    for (int slot = 0; slot < slots.size(); slot++) {
      int leader = indexOfLargest(classCount, index -> scores[index]);
      float leading = scores[leader];
      for (int index = 0; index < classCount; index++) {
        float changed = leading - changePrices[index];
        previous[slot][index] = scores[index] >= changed ? index : leader;
        scores[index] =
            Math.max(scores[index], changed)
                + slots.get(slot).evidence(likelihoods, index, ratioStep);
      }
    }
    int classIndex = lastClass;
    for (int slot = slots.size() - 1; slot >= 0; slot--) {
      classes[slot] = classIndex;
      classIndex = previous[slot][classIndex];
    }
    return classIndex;
  }

  private static float[] bestOverClasses(float[][] scores) {
    float[] best = scores[0].clone();
    for (float[] row : scores) {
      for (int state = 0; state < best.length; state++) {
        best[state] = Math.max(best[state], row[state]);
      }
    }
    return best;
  }

  /** Keeps scores near zero, where floats are exact enough over any number of years. */
  private static float[][] normalized(float[][] scores) {
    float[] best = bestOverClasses(scores);
    float top = best[indexOfLargest(best.length, state -> best[state])];
    for (float[] row : scores) {
      for (int state = 0; state < row.length; state++) {
        row[state] -= top;
      }
    }
    return scores;
  }

  private static int indexOfLargest(int size, IntToDoubleFunction value) {
    int best = 0;
    double largest = value.applyAsDouble(0);
    for (int i = 1; i < size; i++) {
      double candidate = value.applyAsDouble(i);
      if (candidate > largest) {
        best = i;
        largest = candidate;
      }
    }
    return best;
  }
}

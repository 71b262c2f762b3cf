package org.sunkeeper.analytics.faults.hmm;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the hidden Markov model's likeliest path of (class, soiling ratio). The class may change at
 * any observation, at a transition cost; the ratio changes only overnight.
 *
 * <p>It keeps only the scores at each day's end. Once a day's ratio is known, its classes are found
 * again for that ratio alone, so memory does not grow with the logger's speed.
 */
final class ViterbiDecoder {
  private final Emissions emissions;
  private final TransitionCosts costs;
  private final int classCount;
  private final float[] changeCosts;
  private final float[] remainderCosts;

  record Observed(LocalDate date, List<Observation> observations) {}

  /** One day's ratio, and the class index of each of its observations. */
  record Decoded(int ratioStep, int[] classes) {}

  ViterbiDecoder(Emissions emissions, TransitionCosts costs) {
    this.emissions = emissions;
    this.costs = costs;
    classCount = emissions.classCount();
    changeCosts = new float[classCount];
    remainderCosts = new float[classCount];
    for (int index = 0; index < classCount; index++) {
      changeCosts[index] = costs.changeCost(1 - emissions.shareLeft(index));
      remainderCosts[index] = TransitionCosts.remainderCost(1 - emissions.shareLeft(index));
    }
  }

  /** Decodes days that have at least one observation each. */
  List<Decoded> decode(List<Observed> days, @Nullable HiddenState start) {
    List<float[][]> ends = new ArrayList<>();
    ends.add(startScores(start));
    int[] nights = new int[days.size()];
    for (int day = 0; day < days.size(); day++) {
      LocalDate date = days.get(day).date();
      LocalDate before = day > 0 ? days.get(day - 1).date() : start == null ? date : start.date();
      nights[day] = (int) Math.max(1, ChronoUnit.DAYS.between(before, date));
      float[][] scores = overnight(ends.get(day), nights[day]);
      List<Observation> observations = days.get(day).observations();
      IntStream.range(0, observations.size())
          .forEach(at -> advance(scores, observations.get(at), discount(at)));
      ends.add(normalized(scores));
    }

    Decoded[] path = new Decoded[days.size()];
    float[][] last = ends.get(days.size());
    float[] bestByState = bestOverClasses(last);
    int state = indexOfLargest(TransitionCosts.STATES, candidate -> bestByState[candidate]);
    int lastState = state;
    int classIndex = indexOfLargest(classCount, candidate -> last[candidate][lastState]);
    for (int day = days.size() - 1; day >= 0; day--) {
      int ratioStep = state + TransitionCosts.LOWEST;
      int[] origins = new int[classCount];
      float[] dawn = new float[classCount];
      for (int index = 0; index < classCount; index++) {
        float[] dusk = ends.get(day)[index];
        int gap = nights[day];
        IntToDoubleFunction arriving =
            from -> dusk[from] - costs.nightCost(from + TransitionCosts.LOWEST, ratioStep, gap);
        origins[index] = indexOfLargest(TransitionCosts.STATES, arriving);
        dawn[index] = (float) arriving.applyAsDouble(origins[index]);
      }
      int[] classes = new int[days.get(day).observations().size()];
      classIndex = traceDay(days.get(day).observations(), ratioStep, dawn, classIndex, classes);
      path[day] = new Decoded(ratioStep, classes);
      state = origins[classIndex];
    }
    return List.of(path);
  }

  private float[][] startScores(@Nullable HiddenState start) {
    float[][] scores = new float[classCount][TransitionCosts.STATES];
    for (int index = 0; index < classCount; index++) {
      for (int state = 0; state < TransitionCosts.STATES; state++) {
        boolean open = start == null && index == 0;
        scores[index][state] =
            open
                ? -TransitionCosts.startCost(state + TransitionCosts.LOWEST)
                : Float.NEGATIVE_INFINITY;
      }
    }
    if (start != null) {
      int state = TransitionCosts.stepOf(start.soilingRatio()) - TransitionCosts.LOWEST;
      scores[start.classIndex()][state] = 0;
    }
    return scores;
  }

  private float[][] overnight(float[][] dusk, int nights) {
    int reach = costs.reach(nights);
    float[] driftCosts = new float[2 * reach + 1];
    for (int steps = -reach; steps <= reach; steps++) {
      driftCosts[steps + reach] = costs.driftCost(steps, nights);
    }
    float[][] dawn = new float[classCount][TransitionCosts.STATES];
    for (int index = 0; index < classCount; index++) {
      float bestDirtier = Float.NEGATIVE_INFINITY;
      for (int to = 0; to < TransitionCosts.STATES; to++) {
        float best = bestDirtier - costs.jumpCost(to + TransitionCosts.LOWEST);
        int last = Math.min(TransitionCosts.STATES - 1, to + reach);
        for (int from = Math.max(0, to - reach); from <= last; from++) {
          best = Math.max(best, dusk[index][from] - driftCosts[to - from + reach]);
        }
        dawn[index][to] = best - costs.dayCost(to + TransitionCosts.LOWEST);
        bestDirtier = Math.max(bestDirtier, dusk[index][to]);
      }
    }
    return dawn;
  }

  private void advance(float[][] scores, Observation observation, float discount) {
    float[] best = bestOverClasses(scores);
    float[] healthy = scores[0].clone();
    float weight = observation.window().weight();
    float[] evidence = emissions.grid(observation.regime());
    int slackSteps = observation.slackSteps();
    for (int index = 0; index < classCount; index++) {
      float[] row = scores[index];
      int firstCell = emissions.cell(observation.shareSteps(), index, TransitionCosts.LOWEST);
      float changeCost = changeCosts[index] - discount;
      float remainderCost = remainderCosts[index];
      float penalty = observation.penalty(index);
      for (int state = 0; state < row.length; state++) {
        row[state] =
            Math.max(row[state], Math.max(healthy[state], best[state] - remainderCost) - changeCost)
                + weight * evidence[Emissions.nearest(firstCell - state, slackSteps)]
                + penalty;
      }
    }
  }

  /**
   * The night is longer than any sample, so a change that dawn's poor light leaves open falls into
   * it.
   */
  private static float discount(int observation) {
    return observation == 0 ? TransitionCosts.OVERNIGHT_DISCOUNT : 0;
  }

  /** Fills in a day's classes, given the one at its end, and returns the one that it began with. */
  private int traceDay(
      List<Observation> observations, int ratioStep, float[] dawn, int lastClass, int[] classes) {
    float[] scores = dawn.clone();
    int[][] previous = new int[observations.size()][classCount];
    for (int observation = 0; observation < observations.size(); observation++) {
      int leader = indexOfLargest(classCount, index -> scores[index]);
      float leading = scores[leader];
      float healthy = scores[0];
      for (int index = 0; index < classCount; index++) {
        float otherwise = leading - remainderCosts[index];
        float changed = Math.max(healthy, otherwise) - (changeCosts[index] - discount(observation));
        previous[observation][index] =
            scores[index] >= changed ? index : healthy > otherwise ? 0 : leader;
        scores[index] =
            Math.max(scores[index], changed)
                + observations.get(observation).evidence(emissions, index, ratioStep);
      }
    }
    int classIndex = lastClass;
    for (int observation = observations.size() - 1; observation >= 0; observation--) {
      classes[observation] = classIndex;
      classIndex = previous[observation][classIndex];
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

package org.sunkeeper.analytics.faults;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.faults.hmm.PowerPath;

/** A class and a confidence for every sample. Each change gives a new one. */
final class SampleClasses {
  private final FaultClass[] classes;
  private final float[] confidence;

  SampleClasses(FaultClass[] classes, float[] confidence) {
    this.classes = classes.clone();
    this.confidence = confidence.clone();
  }

  /** The path's classes, and the filter's for the samples that it kept from the path. */
  static SampleClasses decoded(SampleFilter filter, PowerPath path, FaultClasses known) {
    FaultClass[] classes = new FaultClass[filter.conditions().size()];
    float[] confidence = new float[classes.length];
    for (int i = 0; i < classes.length; i++) {
      classes[i] =
          switch (filter.outcome(i)) {
            case PASSES -> known.get(path.classIndex(i));
            case DARK -> FaultClass.SLEEP;
            case UNUSABLE -> FaultClass.NOT_JUDGED;
            case NO_POWER -> withoutPower(filter, i);
            case ERRATIC -> FaultClass.ERRATIC;
          };
      confidence[i] =
          filter.passes(i) ? path.confidence(i) : classes[i].state() == State.NOT_JUDGED ? 0 : 1;
    }
    return new SampleClasses(classes, confidence);
  }

  static FaultClass withoutPower(SampleFilter filter, int i) {
    return filter.hasVoltage(i) ? FaultClass.OPEN_CIRCUIT : FaultClass.OUTAGE;
  }

  FaultClass at(int i) {
    return classes[i];
  }

  float confidence(int i) {
    return confidence[i];
  }

  /** The indexes of the judged samples. */
  int[] judged() {
    return IntStream.range(0, classes.length).filter(i -> classes[i].state().isJudged()).toArray();
  }

  /** A copy of the classes, to be changed and given to {@link #renamed}. */
  FaultClass[] names() {
    return classes.clone();
  }

  SampleClasses renamed(FaultClass[] names) {
    SampleClasses renamed = new SampleClasses(names, confidence);
    IntStream.range(0, names.length)
        .filter(i -> names[i].state() == State.NOT_JUDGED)
        .forEach(i -> renamed.confidence[i] = 0);
    return renamed;
  }

  /** Like {@link #renamed}, by evidence that leaves no doubt. */
  SampleClasses sureOf(FaultClass[] names) {
    SampleClasses renamed = renamed(names);
    IntStream.range(0, names.length)
        .filter(i -> !names[i].equals(classes[i]) && names[i].state().isJudged())
        .forEach(i -> renamed.confidence[i] = 1);
    return renamed;
  }

  /** An array that has always lagged behind its peers is not healthy, unless a person says so. */
  SampleClasses besidePeers(double[] peerShare, IntPredicate marked) {
    FaultClass[] names = names();
    IntStream.range(0, names.length)
        .filter(i -> peerShare[i] < 1 && names[i].equals(FaultClass.NORMAL) && !marked.test(i))
        .forEach(i -> names[i] = FaultClass.underperformance(1 - peerShare[i]));
    return renamed(names);
  }

  /**
   * Marks settle the judged samples. A dismissed outage was no fault, but is not known to be
   * health.
   */
  SampleClasses settledBy(@Nullable MarkedSpan[] marked) {
    SampleClasses settled = new SampleClasses(classes, confidence);
    for (int i = 0; i < classes.length; i++) {
      MarkedSpan mark = marked[i];
      boolean dead = classes[i].isWithoutPower();
      if (mark != null && classes[i].state().isJudged() && (!dead || mark.ofEpisode())) {
        settled.classes[i] = dead && mark.isHealthy() ? FaultClass.NOT_JUDGED : mark.faultClass();
        settled.confidence[i] = settled.classes[i].state().isJudged() ? 1 : 0;
      }
    }
    return settled;
  }
}

package org.sunkeeper.analytics.washes;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Components;
import org.sunkeeper.analytics.models.Forest;
import org.sunkeeper.analytics.models.Learner;
import org.sunkeeper.analytics.models.Roc;

/** The paper's detector under one strategy: the chance that a half hour holds a wash. */
record WindowClassifier(WindowFeatures features, Forest forest, double threshold) {
  /** The windows that hold a moment are looked at this many minutes apart. */
  private static final int LOOKED_AT_EVERY_MINUTES = 2;

  /** The threshold is the ROC curve's point nearest the corner, on windows of other days. */
  static WindowClassifier learn(Strategy strategy, WindowSet learned, WindowSet others, long seed) {
    WindowFeatures features =
        WindowFeatures.of(strategy.signals(), strategy.features(), learned.all());
    Forest forest = Forest.grow(learned.examples(features::of), Learner.TREES, seed);
    Function<List<Window>, double[]> scores =
        windows -> windows.stream().map(features::of).mapToDouble(forest::score).toArray();
    return new WindowClassifier(
        features,
        forest,
        Roc.nearestCorner(scores.apply(others.washed()), scores.apply(others.plain())));
  }

  /** The scores of the windows that hold a moment, which merge into one event there. */
  DoubleSummaryStatistics around(Stretch stretch, int index) {
    int length = Stretch.WINDOW_SECONDS / stretch.stepSeconds();
    int first = Math.max(0, Math.min(stretch.size() - length, index - stretch.steps(20)));
    int last = Math.max(first, Math.min(stretch.size() - length, index - stretch.steps(1)));
    int stride = Math.max(1, stretch.steps(LOOKED_AT_EVERY_MINUTES));
    return IntStream.iterate(first, from -> from <= last, from -> from + stride)
        .mapToDouble(from -> forest.score(features.of(new Window(stretch, from))))
        .summaryStatistics();
  }

  void write(DataOutputStream out) throws IOException {
    for (Components components : features.components()) {
      components.write(out);
    }
    forest.write(out);
    out.writeDouble(threshold);
  }

  static WindowClassifier read(DataInputStream in, Strategy strategy) throws IOException {
    List<Components> components = new ArrayList<>();
    while (strategy.features() == FeatureKind.PRINCIPAL_COMPONENTS
        && components.size() < strategy.signals().size()) {
      components.add(Components.read(in));
    }
    return new WindowClassifier(
        new WindowFeatures(strategy.signals(), strategy.features(), components),
        Forest.read(in),
        in.readDouble());
  }
}

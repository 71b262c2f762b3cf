package org.sunkeeper.analytics.washes;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** A moment that the paper's detector calls a wash, with what the event check is told about it. */
record Candidate(long timeMs, double[] features) {

  boolean hasTemperature() {
    return features[0] > 0;
  }

  static List<Candidate> in(List<Stretch> stretches, WindowClassifier classifier) {
    List<Candidate> candidates = new ArrayList<>();
    for (Stretch stretch : stretches) {
      Onsets onsets = new Onsets(stretch);
      for (int index : onsets.find()) {
        DoubleSummaryStatistics windows = classifier.around(stretch, index);
        if (windows.getMax() >= classifier.threshold()) {
          candidates.add(
              new Candidate(
                  stretch.timeMs(index),
                  DoubleStream.concat(onsets.describe(index), DoubleStream.of(windows.getAverage()))
                      .toArray()));
        }
      }
    }
    return candidates;
  }
}

package org.sunkeeper.analytics.washes;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sunkeeper.analytics.models.Example;

/** The first detectors' training on a fiftieth of its days, summed up in a few numbers. */
public final class WashRehearsal {
  private static final int SHRINK_BY = 50;

  private WashRehearsal() {}

  public static List<Number> numbers() throws IOException {
    List<Number> numbers = new ArrayList<>(FirstTraining.SIZES);
    for (Strategy strategy : Strategy.values()) {
      FirstTraining.Trained trained = new FirstTraining(strategy, SHRINK_BY).run();
      byte[] stored = trained.detector().toBytes();
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(stored));
      int format = in.readInt();
      WindowClassifier windows = WindowClassifier.read(in, Strategy.valueOf(in.readUTF()));
      EventCheck check = EventCheck.read(in);
      List<double[]> events = trained.events().stream().map(Example::features).toList();
      numbers.addAll(
          List.of(
              format,
              stored.length,
              windows.threshold(),
              check.threshold(),
              check.electricalThreshold(),
              events.size(),
              events.stream().mapToDouble(check.forest()::score).sum(),
              events.stream().mapToDouble(WashRehearsal::digest).sum()));
    }
    return numbers;
  }

  /** Each feature counts, whatever its scale, and so does its place. */
  private static double digest(double[] features) {
    double sum = 0;
    for (int i = 0; i < features.length; i++) {
      sum += Double.isNaN(features[i]) ? 0 : (i + 1) * Math.atan(features[i]);
    }
    return sum;
  }
}

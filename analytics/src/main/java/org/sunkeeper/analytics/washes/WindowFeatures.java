package org.sunkeeper.analytics.washes;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.sunkeeper.analytics.models.Components;
import org.sunkeeper.analytics.models.Quantiles;

/** Turns a window into a classifier's row: each signal's features, one after the other. */
public record WindowFeatures(List<Signal> signals, FeatureKind kind, List<Components> components) {
  private static final double VARIANCE_HELD = 0.95;

  /** Only principal components need the windows, to learn their axes from. */
  public static WindowFeatures of(List<Signal> signals, FeatureKind kind, List<Window> windows) {
    Function<Signal, Components> fit =
        signal ->
            Components.of(
                windows.stream().map(window -> window.series(signal)).toArray(double[][]::new),
                VARIANCE_HELD);
    return new WindowFeatures(
        signals,
        kind,
        kind == FeatureKind.PRINCIPAL_COMPONENTS ? signals.stream().map(fit).toList() : List.of());
  }

  public double[] of(Window window) {
    return IntStream.range(0, signals.size())
        .mapToObj(at -> features(at, window.series(signals.get(at))))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** The features of some of its signals. */
  public WindowFeatures only(List<Signal> some) {
    return new WindowFeatures(
        some,
        kind,
        components.isEmpty()
            ? components
            : some.stream().map(signal -> components.get(signals.indexOf(signal))).toList());
  }

  private double[] features(int at, double[] series) {
    return switch (kind) {
      case SERIES -> series;
      case STATISTICS ->
          new double[] {
            StatUtils.min(series),
            StatUtils.max(series),
            StatUtils.mean(series),
            Quantiles.median(series),
            Math.sqrt(StatUtils.variance(series))
          };
      case PRINCIPAL_COMPONENTS -> components.get(at).project(series);
    };
  }
}

package org.sunkeeper.analytics.washes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The three set-ups that Heinrich et al. (2020) propose, all with the forest. Best first. */
public enum Strategy {
  HIGH_ACCURACY(10, 20, FeatureKind.PRINCIPAL_COMPONENTS),
  CHEAP_HARDWARE(100, 125, FeatureKind.STATISTICS),
  LOW_ENERGY(300, 360, FeatureKind.STATISTICS);

  private final int stepSeconds;
  private final int slowestLoggerSeconds;
  private final FeatureKind features;

  Strategy(int stepSeconds, int slowestLoggerSeconds, FeatureKind features) {
    this.stepSeconds = stepSeconds;
    this.slowestLoggerSeconds = slowestLoggerSeconds;
    this.features = features;
  }

  public int stepSeconds() {
    return stepSeconds;
  }

  FeatureKind features() {
    return features;
  }

  List<Signal> signals() {
    return this == HIGH_ACCURACY
        ? List.of(Signal.values())
        : List.of(Signal.VOLTAGE, Signal.CURRENT);
  }

  /** The best one that the sensors and their steps allow. */
  public static Optional<Strategy> bestFor(Signals signals) {
    return Arrays.stream(values())
        .filter(
            one ->
                one.signals().stream()
                    .allMatch(signal -> signals.stepSeconds(signal) <= one.slowestLoggerSeconds))
        .findFirst();
  }
}

package org.sunkeeper.analytics.washes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.models.Example;
import org.sunkeeper.analytics.models.Forest;
import org.sunkeeper.analytics.models.Numbers;

/** Sees washes under one strategy. Safe to share. */
public final class WashDetector {
  private static final int FORMAT = 1;
  private static final double OWN_WEIGHT = 2.0 / 3;

  private final Strategy strategy;
  private final WindowClassifier windows;
  private final EventCheck check;

  /** Grown on one array's labels. It outvotes the simulated one. */
  private final @Nullable Forest own;

  WashDetector(
      Strategy strategy, WindowClassifier windows, EventCheck check, @Nullable Forest own) {
    this.strategy = strategy;
    this.windows = windows;
    this.check = check;
    this.own = own;
  }

  public Strategy strategy() {
    return strategy;
  }

  WashDetector with(Forest ownForest) {
    return new WashDetector(strategy, windows, check, ownForest);
  }

  /** The washes in one day's stretches, which must be at the strategy's step. */
  public List<Wash> detect(List<Stretch> stretches) {
    return Wash.merged(
        candidates(stretches).stream()
            .filter(this::accepts)
            .map(candidate -> new Wash(candidate.timeMs(), score(candidate)))
            .toList());
  }

  List<Candidate> candidates(List<Stretch> stretches) {
    return Candidate.in(stretches, windows);
  }

  /** The event around a labelled span that looks most like a wash, as a row to learn from. */
  public Optional<Example> example(List<Stretch> stretches, long fromMs, long toMs, boolean wash) {
    return candidates(stretches).stream()
        .filter(candidate -> candidate.timeMs() >= fromMs && candidate.timeMs() <= toMs)
        .max(Comparator.comparing(this::score))
        .map(candidate -> new Example(candidate.features(), wash));
  }

  boolean accepts(Candidate candidate) {
    return score(candidate) >= check.threshold(candidate);
  }

  double score(Candidate candidate) {
    double simulated = check.forest().score(candidate.features());
    return own == null
        ? simulated
        : OWN_WEIGHT * own.score(candidate.features()) + (1 - OWN_WEIGHT) * simulated;
  }

  public byte[] toBytes() {
    return Numbers.toBytes(
        FORMAT,
        out -> {
          out.writeUTF(strategy.name());
          windows.write(out);
          check.write(out);
          out.writeBoolean(own != null);
          if (own != null) {
            own.write(out);
          }
        });
  }

  public static WashDetector fromBytes(byte[] bytes) {
    return Numbers.fromBytes(
        bytes,
        FORMAT,
        in -> {
          Strategy strategy = Strategy.valueOf(in.readUTF());
          return new WashDetector(
              strategy,
              WindowClassifier.read(in, strategy),
              EventCheck.read(in),
              in.readBoolean() ? Forest.read(in) : null);
        });
  }
}

package org.sunkeeper.analytics.washes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sunkeeper.analytics.models.Example;
import org.sunkeeper.analytics.models.Forest;

/**
 * Teaches a detector one array's labelled events. The newest third of them is held out, and so are
 * some simulated events, which show whether it has forgotten what washes look like.
 */
public final class Retraining {
  public static final int LABELS_NEEDED = 3;

  private static final int TREES = 40;

  /** The labels together weigh as much as this share of the simulated events. */
  private static final double LABELS_SHARE = 0.15;

  /** One array's habits may cost this much on the simulator's other plants. */
  private static final double ALLOWED_FORGETTING = 0.1;

  private Retraining() {}

  /** The shares of held-out events that a detector calls right. */
  public record Scores(double labelled, double simulated) {}

  /** A new detector, and how it and the one in use did on the same held-out events. */
  public record Result(
      WashDetector detector, int learnedFrom, Scores scores, Scores rivalScores, boolean noWorse) {}

  /** The labelled events are in time order. */
  public static Result run(WashDetector rival, List<Example> labelled, long seed) {
    int learned = labelled.size() - (labelled.size() + 1) / 3;
    List<Example> simulated = FirstDetectors.events(rival.strategy());
    int simulatedLearned = simulated.size() * 4 / 5;
    List<Example> examples = new ArrayList<>(simulated.subList(0, simulatedLearned));
    for (int copy = 0; copy < Math.ceil(LABELS_SHARE * simulatedLearned / learned); copy++) {
      examples.addAll(labelled.subList(0, learned));
    }
    WashDetector first = FirstDetectors.of(rival.strategy());
    WashDetector detector = first.with(Forest.grow(examples, TREES, seed));
    Function<WashDetector, Scores> score =
        one ->
            new Scores(
                shareRight(one, labelled.subList(learned, labelled.size())),
                shareRight(one, simulated.subList(simulatedLearned, simulated.size())));
    Scores scores = score.apply(detector);
    Scores rivalScores = score.apply(rival);
    return new Result(
        detector,
        learned,
        scores,
        rivalScores,
        scores.labelled >= rivalScores.labelled
            && scores.simulated >= score.apply(first).simulated - ALLOWED_FORGETTING);
  }

  private static double shareRight(WashDetector detector, List<Example> events) {
    return events.stream()
        .mapToInt(
            event ->
                detector.accepts(new Candidate(0, event.features())) == event.positive() ? 1 : 0)
        .average()
        .orElse(0);
  }
}

package org.sunkeeper.analytics.heater.learners;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.sunkeeper.analytics.models.Numbers;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * Sets 15 % of the rows aside for scoring. On the rest, 20 splits of 85 to 15 choose each learner's
 * setting and then the winner, and give the winner's interval.
 *
 * @param below what to add to an estimate for the low end of its 90 % interval
 * @param coverage the share of the scoring rows inside their intervals
 * @param scores one for each method, in their order
 */
public record Contest(
    Fitted winner,
    double below,
    double above,
    double coverage,
    int scoringRows,
    List<Score> scores) {
  public static final int SPLITS = 20;

  /** The rivals are slow, so their settings are chosen on fewer splits. */
  private static final int RIVALS_SPLITS = 3;

  private static final int MOST_ROWS_IN_SEARCH = 1000;
  private static final double TAIL = 0.05;

  /**
   * How one learner did.
   *
   * @param choiceRmse the mean over the splits that chose the winner
   * @param rmse on the rows that had no part in any choice
   * @param seconds of its last fit
   */
  public record Score(
      Method method, double setting, double choiceRmse, double rmse, double seconds) {}

  private record Entry(Score score, Fitted fitted, double[] residuals) {}

  public static Contest of(List<Sample> samples, long seed) {
    Random random = new Random(seed);
    Sample.Split outer = Sample.Split.of(samples, random);
    List<Sample.Split> splits =
        Stream.generate(() -> Sample.Split.of(outer.training(), random))
            .limit(SPLITS)
            .map(
                split ->
                    new Sample.Split(
                        split.training().stream().limit(MOST_ROWS_IN_SEARCH).toList(),
                        split.heldOut()))
            .toList();
    List<Entry> entries =
        Arrays.stream(Method.values()).map(method -> enter(method, outer, splits, seed)).toList();
    Entry best = Collections.min(entries, Comparator.comparing(entry -> entry.score.choiceRmse));
    double below = Math.min(0, Quantiles.of(best.residuals, TAIL));
    double above = Math.max(0, Quantiles.of(best.residuals, 1 - TAIL));
    double covered =
        (double)
            Arrays.stream(best.fitted.residuals(outer.heldOut()))
                .filter(miss -> miss >= below && miss <= above)
                .count();
    return new Contest(
        best.fitted,
        below,
        above,
        covered / outer.heldOut().size(),
        outer.heldOut().size(),
        entries.stream().map(Entry::score).toList());
  }

  private static Entry enter(
      Method method, Sample.Split outer, List<Sample.Split> splits, long seed) {
    List<Sample.Split> searched = method == Method.ELM ? splits : splits.subList(0, RIVALS_SPLITS);
    double[] settings =
        method.settings(
            splits.stream().mapToInt(split -> split.training().size()).min().orElseThrow());
    double[] errors =
        Arrays.stream(settings)
            .map(setting -> meanRmse(residuals(method, setting, searched, seed)))
            .toArray();
    double setting = settings[new ArrayRealVector(errors, false).getMinIndex()];
    List<double[]> residuals = residuals(method, setting, splits, seed);
    long start = System.nanoTime();
    Fitted fitted = Fitted.of(method, setting, outer.training(), seed);
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Entry(
        new Score(
            method, setting, meanRmse(residuals), rmse(fitted.residuals(outer.heldOut())), seconds),
        fitted,
        MathArrays.concatenate(residuals.toArray(double[][]::new)));
  }

  private static List<double[]> residuals(
      Method method, double setting, List<Sample.Split> splits, long seed) {
    return IntStream.range(0, splits.size())
        .mapToObj(
            i ->
                Fitted.of(method, setting, splits.get(i).training(), seed + 1 + i)
                    .residuals(splits.get(i).heldOut()))
        .toList();
  }

  private static double meanRmse(List<double[]> residuals) {
    return residuals.stream().mapToDouble(Contest::rmse).average().orElseThrow();
  }

  private static double rmse(double[] residuals) {
    return Math.sqrt(StatUtils.sumSq(residuals) / residuals.length);
  }

  public Score scoreOf(Method method) {
    return scores.stream().filter(score -> score.method == method).findFirst().orElseThrow();
  }

  public void write(DataOutputStream out) throws IOException {
    winner.write(out);
    out.writeDouble(below);
    out.writeDouble(above);
    out.writeDouble(coverage);
    out.writeInt(scoringRows);
    out.writeInt(scores.size());
    for (Score score : scores) {
      out.writeUTF(score.method.name());
      Numbers.write(out, new double[] {score.setting, score.choiceRmse, score.rmse, score.seconds});
    }
  }

  public static Contest read(DataInputStream in) throws IOException {
    return new Contest(
        Fitted.read(in),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readInt(),
        readScores(in));
  }

  private static List<Score> readScores(DataInputStream in) throws IOException {
    List<Score> scores = new ArrayList<>();
    for (int left = Numbers.length(in, Double.BYTES); left > 0; left--) {
      Method method = Method.valueOf(in.readUTF());
      double[] values = Numbers.read(in);
      scores.add(new Score(method, values[0], values[1], values[2], values[3]));
    }
    return List.copyOf(scores);
  }
}

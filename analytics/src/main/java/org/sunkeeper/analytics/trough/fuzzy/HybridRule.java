package org.sunkeeper.analytics.trough.fuzzy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * Jang's ANFIS training (1993). Each epoch solves the consequents by least squares, and then moves
 * the memberships a step down the error's gradient. It works in the unit cube.
 */
public final class HybridRule {

  private static final double FIRST_STEP = 0.05;
  private static final double LEAST_WIDTH = 0.04;

  /** Keeps the consequents of overlapping rules from growing against each other. */
  private static final double RIDGE = 1e-7;

  private final Scale[] scales;
  private final double[][] inputs;
  private final double[] targets;

  private record Scale(double least, double span) {
    static Scale of(double[] values) {
      double least = StatUtils.min(values);
      return new Scale(least, Math.max(1e-9, StatUtils.max(values) - least));
    }

    double toUnit(double value) {
      return (value - least) / span;
    }
  }

  private HybridRule(double[][] rows, double[] targets) {
    this.targets = targets;
    scales = new Scale[rows[0].length];
    Arrays.setAll(scales, j -> Scale.of(Arrays.stream(rows).mapToDouble(row -> row[j]).toArray()));
    inputs = new double[rows.length][scales.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < scales.length; j++) {
        inputs[i][j] = scales[j].toUnit(rows[i][j]);
      }
    }
  }

  /** Finds the rules by subtractive clustering with a radius, and trains them. */
  public static FuzzySystem<Gaussian> train(
      double[][] rows, double[] targets, double radius, int epochs) {
    HybridRule training = new HybridRule(rows, targets);
    FuzzySystem<Gaussian> best = training.solved(training.clustered(radius));
    double bestError = training.squaredError(best);
    double step = FIRST_STEP;
    for (int epoch = 0; epoch < epochs; epoch++) {
      FuzzySystem<Gaussian> next = training.solved(training.descended(best, step));
      double error = training.squaredError(next);
      if (error < bestError) {
        best = next;
        bestError = error;
        step *= 1.3;
      } else {
        step /= 2;
      }
    }
    return new FuzzySystem<>(best.rules().stream().map(training::inOwnUnits).toList());
  }

  private FuzzySystem<Gaussian> clustered(double radius) {
    Scale output = Scale.of(targets);
    double[][] points = new double[inputs.length][];
    for (int i = 0; i < points.length; i++) {
      points[i] = Arrays.copyOf(inputs[i], scales.length + 1);
      points[i][scales.length] = output.toUnit(targets[i]);
    }
    return new FuzzySystem<>(
        SubtractiveClustering.centres(points, radius).stream()
            .map(
                centre ->
                    new Rule<>(
                        Arrays.stream(inputs[centre])
                            .mapToObj(value -> new Gaussian(value, radius / Math.sqrt(8)))
                            .toList(),
                        new double[scales.length + 1]))
            .toList());
  }

  private FuzzySystem<Gaussian> solved(FuzzySystem<Gaussian> system) {
    int each = scales.length + 1;
    int size = system.rules().size() * each;
    double[][] design = new double[size][inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      double[] shares = system.shares(inputs[i]);
      for (int c = 0; c < size; c++) {
        design[c][i] = shares[c / each] * (c % each < scales.length ? inputs[i][c % each] : 1);
      }
    }
    RealMatrix columns = new Array2DRowRealMatrix(design, false);
    RealMatrix normal =
        columns
            .multiplyTransposed(columns)
            .add(MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(RIDGE));
    double[] all =
        new CholeskyDecomposition(normal)
            .getSolver()
            .solve(new ArrayRealVector(columns.operate(targets), false))
            .toArray();
    return new FuzzySystem<>(
        IntStream.range(0, system.rules().size())
            .mapToObj(
                r ->
                    new Rule<>(
                        system.rules().get(r).memberships(),
                        Arrays.copyOfRange(all, r * each, (r + 1) * each)))
            .toList());
  }

  private FuzzySystem<Gaussian> descended(FuzzySystem<Gaussian> system, double step) {
    double[] gradient = gradient(system);
    double by = step / Math.max(Double.MIN_NORMAL, MathArrays.safeNorm(gradient));
    List<Rule<Gaussian>> rules = new ArrayList<>();
    int at = 0;
    for (Rule<Gaussian> rule : system.rules()) {
      List<Gaussian> moved = new ArrayList<>();
      for (Gaussian one : rule.memberships()) {
        moved.add(
            new Gaussian(
                one.centre() - by * gradient[at],
                Math.max(LEAST_WIDTH, one.width() - by * gradient[at + 1])));
        at += 2;
      }
      rules.add(new Rule<>(moved, rule.consequent()));
    }
    return new FuzzySystem<>(rules);
  }

  /** Of the squared error, by each membership's centre and width in turn. */
  private double[] gradient(FuzzySystem<Gaussian> system) {
    double[] gradient = new double[2 * system.rules().size() * scales.length];
    for (int i = 0; i < inputs.length; i++) {
      double[] shares = system.shares(inputs[i]);
      double output = system.output(inputs[i]);
      int at = 0;
      for (int r = 0; r < shares.length; r++) {
        Rule<Gaussian> rule = system.rules().get(r);
        double pull = (output - targets[i]) * shares[r] * (rule.output(inputs[i]) - output);
        for (int j = 0; j < scales.length; j++) {
          Gaussian one = rule.memberships().get(j);
          double away = (inputs[i][j] - one.centre()) / one.width();
          gradient[at++] += pull * away / one.width();
          gradient[at++] += pull * away * away / one.width();
        }
      }
    }
    return gradient;
  }

  private double squaredError(FuzzySystem<Gaussian> system) {
    return IntStream.range(0, inputs.length)
        .mapToDouble(i -> Math.pow(system.output(inputs[i]) - targets[i], 2))
        .sum();
  }

  private Rule<Gaussian> inOwnUnits(Rule<Gaussian> rule) {
    List<Gaussian> memberships = new ArrayList<>();
    double[] consequent = rule.consequent().clone();
    for (int j = 0; j < scales.length; j++) {
      Gaussian one = rule.memberships().get(j);
      Scale scale = scales[j];
      memberships.add(
          new Gaussian(scale.least + one.centre() * scale.span, one.width() * scale.span));
      consequent[j] /= scale.span;
      consequent[scales.length] -= consequent[j] * scale.least;
    }
    return new Rule<>(List.copyOf(memberships), consequent);
  }
}

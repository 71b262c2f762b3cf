package org.sunkeeper.analytics.models;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.tribuo.Model;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.libsvm.LibSVMClassificationTrainer;
import org.tribuo.classification.libsvm.SVMClassificationType;
import org.tribuo.classification.sgd.linear.LinearSGDTrainer;
import org.tribuo.classification.sgd.objectives.LogMulticlass;
import org.tribuo.common.libsvm.KernelType;
import org.tribuo.common.libsvm.SVMParameters;
import org.tribuo.math.optimisers.AdaGrad;

/** The four classifiers of Heinrich et al. (2020). */
public enum Learner {
  LOGISTIC_REGRESSION,
  SVM,
  /** One layer of 100 sigmoid units. */
  NETWORK,
  /** 100 trees. */
  FOREST;

  public static final int TREES = 100;
  private static final int HIDDEN_UNITS = 100;
  private static final int EPOCHS = 30;
  private static final double SVM_COST = 10;
  private static final Network.Schedule SCHEDULE = new Network.Schedule(250, 128, 0.02);

  /** Gives each row a score that rises with its chance of being positive. */
  @FunctionalInterface
  public interface Scorer {
    double[] score(double[][] rows);
  }

  /** All but the forest need features of about unit size. */
  public Scorer learn(List<Example> examples, long seed) {
    return switch (this) {
      case LOGISTIC_REGRESSION ->
          inTribuo(
              new LinearSGDTrainer(new LogMulticlass(), new AdaGrad(0.3), EPOCHS, seed), examples);
      case SVM -> inTribuo(svm(examples.get(0).features().length, seed), examples);
      case NETWORK -> network(examples, new Random(seed));
      case FOREST -> {
        Forest forest = Forest.grow(examples, TREES, seed);
        yield rows -> Arrays.stream(rows).mapToDouble(forest::score).toArray();
      }
    };
  }

  private static Trainer<Label> svm(int width, long seed) {
    SVMParameters<Label> parameters =
        new SVMParameters<>(
            new SVMClassificationType(SVMClassificationType.SVMMode.C_SVC), KernelType.RBF);
    parameters.setGamma(1.0 / width);
    parameters.setCost(SVM_COST);
    libsvm.svm.svm_set_print_string_function(line -> {});
    return new LibSVMClassificationTrainer(parameters, seed);
  }

  private static Scorer inTribuo(Trainer<Label> trainer, List<Example> examples) {
    Model<Label> model = trainer.train(TribuoRows.dataset(examples));
    return rows ->
        Arrays.stream(rows)
            .map(row -> model.predict(TribuoRows.unlabelled(row)))
            .mapToDouble(prediction -> TribuoRows.chance(prediction.getOutputScores()))
            .toArray();
  }

  private static Scorer network(List<Example> examples, Random random) {
    int width = examples.get(0).features().length;
    double[] parameters;
    try (Network network = Network.sigmoidPerceptron(width, 2, HIDDEN_UNITS)) {
      network.randomize(random);
      network.fit(
          examples.stream().map(Example::features).toArray(double[][]::new),
          examples.stream().mapToInt(example -> example.positive() ? 1 : 0).toArray(),
          SCHEDULE,
          random);
      parameters = network.parameters();
    }
    return rows -> {
      try (Network network = Network.sigmoidPerceptron(width, 2, HIDDEN_UNITS)) {
        network.setParameters(parameters);
        return Arrays.stream(network.predict(rows)).mapToDouble(chances -> chances[1]).toArray();
      }
    };
  }
}

package org.sunkeeper.analytics.heater.learners;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import libsvm.svm_model;
import libsvm.svm_node;
import org.hipparchus.stat.StatUtils;
import org.tribuo.MutableDataset;
import org.tribuo.common.libsvm.KernelType;
import org.tribuo.common.libsvm.LibSVMModel;
import org.tribuo.common.libsvm.SVMParameters;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.libsvm.LibSVMRegressionTrainer;
import org.tribuo.regression.libsvm.SVMRegressionType;

/**
 * The two learners that answer with Gaussians around stored rows. Their parameters are γ and an
 * offset, and then each row with its weight.
 */
final class Kernels {
  private static final double SVM_COST = 3;
  private static final double SVM_TUBE = 0.2;

  private Kernels() {}

  /** Specht's general regression network (1991) keeps every row. */
  static double[] fitGrnn(double[][] rows, double[] targets, double spread) {
    return parameters(1 / (2 * spread * spread), 0, rows, targets);
  }

  /** Tribuo trains it, and its support vectors are kept as plain numbers. */
  static double[] fitSvm(double[][] rows, double[] targets, double gamma) {
    svm_model model = inTribuo(rows, targets, gamma).getInnerModels().get(0);
    double[][] vectors = new double[model.l][rows[0].length];
    for (int i = 0; i < vectors.length; i++) {
      for (svm_node node : model.SV[i]) {
        vectors[i][node.index] = node.value;
      }
    }
    return parameters(gamma, -model.rho[0], vectors, model.sv_coef[0]);
  }

  static LibSVMModel<Regressor> inTribuo(double[][] rows, double[] targets, double gamma) {
    RegressionFactory factory = new RegressionFactory();
    MutableDataset<Regressor> dataset =
        new MutableDataset<>(new SimpleDataSourceProvenance("rows", factory), factory);
    for (int i = 0; i < rows.length; i++) {
      dataset.add(example(rows[i], targets[i]));
    }
    SVMParameters<Regressor> parameters =
        new SVMParameters<>(
            new SVMRegressionType(SVMRegressionType.SVMMode.EPSILON_SVR), KernelType.RBF);
    parameters.setGamma(gamma);
    // Tribuo's own setter logs a false warning for a regression.
    parameters.getParameters().C = SVM_COST;
    parameters.setEpsilon(SVM_TUBE);
    libsvm.svm.svm_set_print_string_function(line -> {});
    return new LibSVMRegressionTrainer(parameters).train(dataset);
  }

  /** Tribuo sorts features by name, so all names have two digits. */
  static ArrayExample<Regressor> example(double[] row, double target) {
    String[] names =
        IntStream.range(10, 10 + row.length).mapToObj(Integer::toString).toArray(String[]::new);
    return new ArrayExample<>(new Regressor("target", target), names, row);
  }

  static double predictSvm(double[] parameters, double[] row) {
    double sum = parameters[1];
    for (int at = 2; at < parameters.length; at += row.length + 1) {
      sum +=
          parameters[at + row.length]
              * Math.exp(-parameters[0] * squaredDistance(parameters, at, row));
    }
    return sum;
  }

  static double predictGrnn(double[] parameters, double[] row) {
    double[] distances = new double[(parameters.length - 2) / (row.length + 1)];
    Arrays.setAll(distances, i -> squaredDistance(parameters, 2 + i * (row.length + 1), row));
    // Counting from the nearest keeps the weights from all vanishing.
    double nearest = StatUtils.min(distances);
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < distances.length; i++) {
      double weight = Math.exp(-parameters[0] * (distances[i] - nearest));
      sum += weight * parameters[2 + i * (row.length + 1) + row.length];
      weights += weight;
    }
    return sum / weights;
  }

  private static double squaredDistance(double[] parameters, int at, double[] row) {
    double sum = 0;
    for (int j = 0; j < row.length; j++) {
      sum += (parameters[at + j] - row[j]) * (parameters[at + j] - row[j]);
    }
    return sum;
  }

  private static double[] parameters(
      double gamma, double offset, double[][] rows, double[] weights) {
    DoubleStream.Builder all = DoubleStream.builder().add(gamma).add(offset);
    for (int i = 0; i < rows.length; i++) {
      Arrays.stream(rows[i]).forEach(all);
      all.add(weights[i]);
    }
    return all.build().toArray();
  }
}

package org.sunkeeper.analytics.heater.learners;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hipparchus.util.MathArrays;
import org.nd4j.linalg.api.blas.Lapack;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.ops.transforms.Transforms;

/** Huang et al. (2006): random sigmoid units, and output weights by the pseudo-inverse. */
public final class ExtremeLearningMachine {
  /** Singular values below this share of the largest count as zero. */
  private static final double RANK_TOLERANCE = 1e-12;

  private ExtremeLearningMachine() {}

  /**
   * Returns the units' weights and biases, and then the output weights. It needs more rows than
   * units.
   */
  public static double[] fit(double[][] rows, double[] targets, int units, long seed) {
    int width = rows[0].length + 1;
    double[] weights = new SplittableRandom(seed).doubles((long) width * units, -1, 1).toArray();
    try (INDArray hidden = hidden(weights, rows);
        INDArray answers = Nd4j.createFromArray(targets);
        INDArray triangle = Nd4j.create(DataType.DOUBLE, new long[] {units, units}, 'f');
        INDArray left = triangle.ulike();
        INDArray right = triangle.ulike();
        INDArray singular = Nd4j.create(DataType.DOUBLE, units)) {
      // H = QR and R = USVᵀ give the pseudo-inverse without a matrix of rows by rows.
      Lapack lapack = Nd4j.getBlasWrapper().lapack();
      lapack.geqrf(hidden, triangle);
      lapack.gesvd(triangle, singular, left, right);
      double[] values = singular.toDoubleVector();
      double[] inverses =
          Arrays.stream(values)
              .map(one -> one > RANK_TOLERANCE * values[0] ? 1 / one : 0)
              .toArray();
      INDArray output =
          answers
              .reshape(1, rows.length)
              .mmul(hidden)
              .mmul(left)
              .muli(Nd4j.createFromArray(new double[][] {inverses}))
              .mmul(right);
      return MathArrays.concatenate(weights, output.toDoubleVector());
    }
  }

  public static double[] predict(double[] parameters, double[][] rows) {
    int units = parameters.length / (rows[0].length + 2);
    int cut = parameters.length - units;
    try (INDArray hidden = hidden(Arrays.copyOf(parameters, cut), rows);
        INDArray output =
            Nd4j.createFromArray(Arrays.copyOfRange(parameters, cut, parameters.length));
        INDArray answers = hidden.mmul(output.reshape(units, 1))) {
      return answers.data().asDouble();
    }
  }

  private static INDArray hidden(double[] weights, double[][] rows) {
    int width = rows[0].length + 1;
    double[] withOnes = new double[rows.length * width];
    Arrays.setAll(withOnes, at -> at % width == width - 1 ? 1 : rows[at / width][at % width]);
    try (INDArray inputs = Nd4j.createFromArray(withOnes);
        INDArray layer = Nd4j.createFromArray(weights)) {
      INDArray sums =
          Nd4j.gemm(
              inputs.reshape(rows.length, width),
              layer.reshape(width, weights.length / width),
              false,
              false);
      return Transforms.sigmoid(sums, false);
    }
  }
}

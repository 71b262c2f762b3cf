package org.sunkeeper.analytics.models;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.correlation.Covariance;

/** The principal components that hold a share of some rows' variance. */
public record Components(double[] mean, double[][] axes) {

  public static Components of(double[][] rows, double varianceShare) {
    double[] mean = new double[rows[0].length];
    Arrays.setAll(mean, at -> Arrays.stream(rows).mapToDouble(row -> row[at]).sum() / rows.length);
    RealMatrix covariance = new Covariance(rows).getCovarianceMatrix();
    EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(covariance);
    List<double[]> axes = new ArrayList<>();
    double held = 0;
    do {
      held += eigen.getEigenvalue(axes.size());
      axes.add(eigen.getEigenvector(axes.size()).toArray());
    } while (axes.size() < mean.length && held < varianceShare * covariance.getTrace());
    return new Components(mean, axes.toArray(double[][]::new));
  }

  public double[] project(double[] row) {
    double[] along = new double[axes.length];
    for (int axis = 0; axis < axes.length; axis++) {
      for (int at = 0; at < row.length; at++) {
        along[axis] += (row[at] - mean[at]) * axes[axis][at];
      }
    }
    return along;
  }

  public void write(DataOutputStream out) throws IOException {
    Numbers.write(out, mean);
    out.writeInt(axes.length);
    for (double[] axis : axes) {
      Numbers.write(out, axis);
    }
  }

  public static Components read(DataInputStream in) throws IOException {
    double[] mean = Numbers.read(in);
    double[][] axes = new double[Numbers.length(in, Double.BYTES)][];
    for (int axis = 0; axis < axes.length; axis++) {
      axes[axis] = Numbers.read(in);
    }
    return new Components(mean, axes);
  }
}

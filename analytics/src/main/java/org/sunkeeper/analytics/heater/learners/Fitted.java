package org.sunkeeper.analytics.heater.learners;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.sunkeeper.analytics.models.Numbers;

/**
 * A trained learner, in its data's own units. It never answers beyond the targets that it has seen.
 *
 * @param means of each input, and last of the target, as are the deviations
 */
public record Fitted(
    Method method,
    double setting,
    double[] means,
    double[] deviations,
    double least,
    double most,
    double[] parameters) {

  static Fitted of(Method method, double setting, List<Sample> samples, long seed) {
    int width = samples.get(0).inputs().length;
    double[][] columns =
        IntStream.rangeClosed(0, width)
            .mapToObj(
                j ->
                    samples.stream()
                        .mapToDouble(one -> j < width ? one.inputs()[j] : one.target())
                        .toArray())
            .toArray(double[][]::new);
    double[] means = Arrays.stream(columns).mapToDouble(StatUtils::mean).toArray();
    double[] deviations =
        Arrays.stream(columns)
            .mapToDouble(column -> Math.sqrt(StatUtils.variance(column)))
            .map(one -> one > 1e-9 ? one : 1)
            .toArray();
    double[] targets =
        Arrays.stream(columns[width])
            .map(one -> (one - means[width]) / deviations[width])
            .toArray();
    return new Fitted(
        method,
        setting,
        means,
        deviations,
        StatUtils.min(columns[width]),
        StatUtils.max(columns[width]),
        method.fit(
            standardised(samples.stream().map(Sample::inputs).toList(), means, deviations),
            targets,
            setting,
            seed));
  }

  public double[] predict(List<double[]> rows) {
    int last = means.length - 1;
    return rows.isEmpty()
        ? new double[0]
        : Arrays.stream(method.predict(parameters, setting, standardised(rows, means, deviations)))
            .map(one -> Math.max(least, Math.min(most, means[last] + deviations[last] * one)))
            .toArray();
  }

  /** Each sample's target less its prediction. */
  double[] residuals(List<Sample> samples) {
    return MathArrays.ebeSubtract(
        samples.stream().mapToDouble(Sample::target).toArray(),
        predict(samples.stream().map(Sample::inputs).toList()));
  }

  private static double[][] standardised(List<double[]> rows, double[] means, double[] deviations) {
    double[][] scaled = new double[rows.size()][means.length - 1];
    for (int i = 0; i < scaled.length; i++) {
      double[] row = rows.get(i);
      Arrays.setAll(scaled[i], j -> (row[j] - means[j]) / deviations[j]);
    }
    return scaled;
  }

  public void write(DataOutputStream out) throws IOException {
    out.writeUTF(method.name());
    out.writeDouble(setting);
    Numbers.write(out, means);
    Numbers.write(out, deviations);
    out.writeDouble(least);
    out.writeDouble(most);
    Numbers.write(out, parameters);
  }

  public static Fitted read(DataInputStream in) throws IOException {
    return new Fitted(
        Method.valueOf(in.readUTF()),
        in.readDouble(),
        Numbers.read(in),
        Numbers.read(in),
        in.readDouble(),
        in.readDouble(),
        Numbers.read(in));
  }
}

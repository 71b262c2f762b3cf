package org.sunkeeper.analytics.faults.paper;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Network;

/**
 * The classifier of Hussain et al. (2020): modules out from irradiance and power, sample by sample.
 */
public final class PaperClassifier implements AutoCloseable {
  public static final int HIDDEN_UNITS = 10;

  private static final Network.Schedule SCHEDULE = new Network.Schedule(6000, 250, 0.05);

  private final Network network;
  private final DoubleUnaryOperator irradianceScale;
  private final DoubleUnaryOperator powerScale;

  private PaperClassifier(Network network, Preparation preparation, Recording prepared) {
    this.network = network;
    irradianceScale = preparation.scales() ? minMax(prepared.irradianceWm2()) : value -> value;
    powerScale = preparation.scales() ? minMax(prepared.powerW()) : value -> value;
  }

  /** The paper's network: ten Gaussian units, which start on random samples. */
  public static PaperClassifier radialBasis(
      Recording recorded, Preparation preparation, long seed) {
    Random random = new Random(seed);
    Recording prepared = preparation.apply(recorded);
    Network network = Network.radialBasis(2, prepared.classes(), HIDDEN_UNITS);
    PaperClassifier classifier = new PaperClassifier(network, preparation, prepared);
    double[][] inputs = classifier.inputs(prepared.irradianceWm2(), prepared.powerW());
    double[][] centres = new double[2][HIDDEN_UNITS];
    for (int unit = 0; unit < HIDDEN_UNITS; unit++) {
      double[] sample = inputs[random.nextInt(inputs.length)];
      centres[0][unit] = sample[0];
      centres[1][unit] = sample[1];
    }
    double width = Arrays.stream(inputs).mapToDouble(row -> row[1]).max().orElseThrow() / 3;
    double[] logSharpness = new double[HIDDEN_UNITS];
    Arrays.fill(logSharpness, -Math.log(2 * width * width));
    network.randomize(random);
    network.setLayer(0, centres, logSharpness);
    network.fit(inputs, prepared.modulesOut(), SCHEDULE, random);
    return classifier;
  }

  /** The paper's rivals: so many layers of ten tanh units, on data prepared as M4. */
  public static PaperClassifier perceptron(Recording recorded, int hiddenLayers, long seed) {
    Random random = new Random(seed);
    Recording prepared = Preparation.M4.apply(recorded);
    int[] hidden = new int[hiddenLayers];
    Arrays.fill(hidden, HIDDEN_UNITS);
    Network network = Network.perceptron(2, prepared.classes(), hidden);
    PaperClassifier classifier = new PaperClassifier(network, Preparation.M4, prepared);
    network.randomize(random);
    network.fit(
        classifier.inputs(prepared.irradianceWm2(), prepared.powerW()),
        prepared.modulesOut(),
        new Network.Schedule(SCHEDULE.steps(), SCHEDULE.batchRows(), 0.01),
        random);
    return classifier;
  }

  double[] parameters() {
    return network.parameters();
  }

  public int[] modulesOut(double[] irradianceWm2, double[] powerW) {
    return network.classify(inputs(irradianceWm2, powerW));
  }

  private double[][] inputs(double[] irradianceWm2, double[] powerW) {
    return IntStream.range(0, powerW.length)
        .mapToObj(
            i ->
                new double[] {
                  irradianceScale.applyAsDouble(irradianceWm2[i]),
                  powerScale.applyAsDouble(powerW[i])
                })
        .toArray(double[][]::new);
  }

  private static DoubleUnaryOperator minMax(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return value -> (value - range.getMin()) / (range.getMax() - range.getMin());
  }

  @Override
  public void close() {
    network.close();
  }
}

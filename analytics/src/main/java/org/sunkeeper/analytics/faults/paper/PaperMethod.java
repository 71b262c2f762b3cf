package org.sunkeeper.analytics.faults.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.filter.FilterTuning;
import org.sunkeeper.analytics.models.Network;
import org.sunkeeper.analytics.plant.PvArray;

/**
 * The whole method of Hussain et al. (2020), ready for any array: its gate, then its RBF network.
 *
 * <p>The network is trained once, on an ideal string of ten modules whose power is proportional to
 * irradiance. Only the scale of the power is the array's own, so a "module" is a tenth of the
 * array.
 */
@Internal
public final class PaperMethod {
  public static final int MODULES = 10;

  static final String PARAMETERS = "ideal-string.txt";
  static final double FULL_SCALE_WM2 = 1000;

  /** Below this share of its power at 1000 W/m², the array is in the paper's off state. */
  private static final double OFF_BELOW_SHARE = 0.002;

  /** Gaussian units blur the classes near the edge of what they were trained on. */
  private static final double SURE_UP_TO_SUNS = 0.8;

  private PaperMethod() {}

  /**
   * Each sample's class, from that sample alone. Modules are counted out of ten.
   *
   * @param healthyW what the healthy array gives at 1000 W/m²
   */
  public static List<FaultClass> classes(PvArray array, PvSamples samples, double healthyW) {
    double[][] inputs = new double[samples.size()][];
    Arrays.setAll(inputs, i -> input(samples.irradianceWm2()[i], samples.powerW()[i] / healthyW));
    int[] modulesOut;
    try (Network network = Network.radialBasis(2, MODULES, PaperClassifier.HIDDEN_UNITS)) {
      network.setParameters(storedParameters());
      modulesOut = network.classify(inputs);
    }
    return IntStream.range(0, samples.size())
        .mapToObj(
            i -> gate(array, samples, i, healthyW).orElse(FaultClass.modulesOut(modulesOut[i])))
        .toList();
  }

  /** No power is sleep, or an open circuit if there is voltage. Empty for the rest. */
  private static Optional<FaultClass> gate(
      PvArray array, PvSamples samples, int i, double healthyW) {
    if (samples.powerW()[i] < OFF_BELOW_SHARE * healthyW) {
      boolean hasVoltage =
          samples.voltageV()[i]
              >= FilterTuning.FILTER.presentVPerModule() * array.modulesPerString();
      return Optional.of(hasVoltage ? FaultClass.OPEN_CIRCUIT : FaultClass.SLEEP);
    }
    boolean known = !Double.isNaN(samples.powerW()[i]) && !Double.isNaN(samples.irradianceWm2()[i]);
    return known ? Optional.empty() : Optional.of(FaultClass.NOT_JUDGED);
  }

  /**
   * The ideal string is proportional, so a bright sample can be scaled back to where it is sure.
   */
  private static double[] input(double irradianceWm2, double powerShare) {
    double suns = irradianceWm2 / FULL_SCALE_WM2;
    if (Double.isNaN(suns + powerShare)) {
      return new double[2];
    }
    double beyond = Math.max(1, suns / SURE_UP_TO_SUNS);
    return new double[] {suns / beyond, Math.min(1, powerShare / beyond)};
  }

  static double[] storedParameters() {
    try (InputStream in = requireNonNull(PaperMethod.class.getResourceAsStream(PARAMETERS))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .mapToDouble(Double::parseDouble)
          .toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

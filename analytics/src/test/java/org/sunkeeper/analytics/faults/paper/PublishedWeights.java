package org.sunkeeper.analytics.faults.paper;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.models.Network;

/** The network printed in the appendix of Hussain et al. (2020), in Deeplearning4j. */
public final class PublishedWeights {
  private PublishedWeights() {}

  /** From rows of irradiance and power, each scaled to 0..1. */
  public static int[] modulesOut(double[][] scaled) {
    String json = String.join("", SharedData.lines("reference/hussain_network.json"));
    try (Network network = Network.perceptron(2, 10, 10)) {
      network.setLayer(
          0, byInput(numbers(json, "hidden_weights"), 2), numbers(json, "hidden_bias"));
      network.setLayer(
          1, byInput(numbers(json, "output_weights"), 10), numbers(json, "output_bias"));
      return network.classify(
          Arrays.stream(scaled)
              .map(row -> new double[] {2 * row[0] - 1, 2 * row[1] - 1})
              .toArray(double[][]::new));
    }
  }

  private static double[] numbers(String json, String name) {
    String values = json.split('"' + name + '"')[1].split("\"")[0];
    return Pattern.compile("-?\\d[\\d.eE+-]*")
        .matcher(values)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group()))
        .toArray();
  }

  /** The file has a row for each unit, and the network wants one for each input. */
  private static double[][] byInput(double[] byUnit, int inputs) {
    double[][] weights = new double[inputs][byUnit.length / inputs];
    for (int i = 0; i < byUnit.length; i++) {
      weights[i % inputs][i / inputs] = byUnit[i];
    }
    return weights;
  }
}

package org.sunkeeper.analytics.trough;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.sunkeeper.analytics.models.Numbers;
import org.sunkeeper.analytics.trough.fuzzy.FuzzySystem;
import org.sunkeeper.analytics.trough.fuzzy.Gaussian;
import org.sunkeeper.analytics.trough.fuzzy.HybridRule;
import org.sunkeeper.analytics.trough.fuzzy.Rule;

/**
 * The paper's estimator: a fuzzy system for each segment. Its inputs are the rise from inlet to
 * outlet in °C, the flow in l/s and, beyond the paper, the inlet in °C. Its output is the segment's
 * rise over the inlet. It knows steady states only.
 */
public record Anfis(List<FuzzySystem<Gaussian>> systems) {

  public static final int TRAINING_STATES = 600;
  public static final double RADIUS = 0.45;
  public static final int EPOCHS = 8;

  private static final int INPUTS = 3;
  private static final int RULE_VALUES = 3 * INPUTS + 1;

  public static Anfis train(List<SteadyState> states) {
    double[][] rows =
        states.stream()
            .map(one -> new double[] {one.outletC() - one.inletC(), one.flowLS(), one.inletC()})
            .toArray(double[][]::new);
    return new Anfis(
        IntStream.range(0, Loop.SEGMENTS)
            .mapToObj(k -> states.stream().mapToDouble(one -> one.segmentsC()[k] - one.inletC()))
            .map(rises -> HybridRule.train(rows, rises.toArray(), RADIUS, EPOCHS))
            .toList());
  }

  public double[] segmentsC(double flowLS, double inletC, double outletC) {
    double[] inputs = {outletC - inletC, flowLS, inletC};
    return systems.stream().mapToDouble(system -> inletC + system.output(inputs)).toArray();
  }

  public double rmseC(List<SteadyState> states) {
    return Math.sqrt(
        states.stream()
                .mapToDouble(
                    one ->
                        MathArrays.distance(
                            one.segmentsC(), segmentsC(one.flowLS(), one.inletC(), one.outletC())))
                .map(distance -> distance * distance)
                .average()
                .orElseThrow()
            / Loop.SEGMENTS);
  }

  void write(DataOutputStream out) throws IOException {
    for (FuzzySystem<Gaussian> system : systems) {
      out.writeInt(system.rules().size());
      for (Rule<Gaussian> rule : system.rules()) {
        for (Gaussian membership : rule.memberships()) {
          out.writeDouble(membership.centre());
          out.writeDouble(membership.width());
        }
        Numbers.write(out, rule.consequent());
      }
    }
  }

  static Anfis read(DataInputStream in) throws IOException {
    List<FuzzySystem<Gaussian>> systems = new ArrayList<>();
    for (int k = 0; k < Loop.SEGMENTS; k++) {
      List<Rule<Gaussian>> rules = new ArrayList<>();
      for (int left = Numbers.length(in, RULE_VALUES * Double.BYTES); left > 0; left--) {
        List<Gaussian> memberships = new ArrayList<>();
        for (int j = 0; j < INPUTS; j++) {
          memberships.add(new Gaussian(in.readDouble(), in.readDouble()));
        }
        rules.add(new Rule<>(memberships, Numbers.read(in)));
      }
      systems.add(new FuzzySystem<>(rules));
    }
    return new Anfis(systems);
  }
}

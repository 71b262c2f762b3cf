package org.sunkeeper.analytics.faults;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.PvArray;

/**
 * What an array's voltage says by itself: it holds, it is down by whole modules, or it is down in
 * proportion to the current. The likeliest path through these is found by Viterbi's algorithm.
 */
final class VoltagePath {
  private static final double CHANGE_PRICE = 8;
  private static final double OVERNIGHT_CHANGE_PRICE = 4;
  private static final double TRUST = 0.6;
  private static final double[] SCATTER_BY_BAND = {3, 1.6, 1.3};
  private static final double UNSEEN_HEAT = 0.04;

  /** A drop lies between two hypotheses by up to this share of itself. */
  private static final double DROP_ERROR = 0.05;

  /** Each quarter of an hour, so that light which shows nothing does not keep a fault alive. */
  private static final double FAULT_PRICE = 0.03;

  /** Strings on one input share their voltage, so they mostly lose modules alike. */
  private static final double UNEVEN_PRICE = 0.25;

  /**
   * In steady light some resistance fits any drop, so whole modules are the likelier cause of
   * theirs.
   */
  private static final double RESISTANCE_PRICE = 0.12;

  private static final double MOST_DROP = 0.7;
  private static final double RESISTANCE_STEP = 1.15;

  /**
   * Measured over expected voltage, or NaN where voltage and current do not describe the sample.
   */
  final double[] share;

  /** The share that the path's hypothesis explains. */
  final double[] explained;

  final FaultClass[] classes;
  final double scatter;

  private final Gate gate;
  private final Thermometer thermometer;

  /**
   * The current as a share of the rated one, scaled so that a resistance's drop is proportional.
   */
  private final double[] load;

  /**
   * One way for the voltage to be.
   *
   * @param drop the share of the voltage that is lost, for a resistance at the rated current
   */
  private record Hypothesis(FaultClass faultClass, double drop, double price) {
    boolean isResistance() {
      return faultClass.equals(FaultClass.HIGH_RESISTANCE);
    }

    double shareAt(double load) {
      return Math.max(1 - MOST_DROP, 1 - drop * (isResistance() ? load : 1));
    }
  }

  /** Of an array whose voltage says nothing. */
  VoltagePath(Gate gate, Thermometer thermometer) {
    this(gate, thermometer, Double.NaN);
  }

  private VoltagePath(Gate gate, Thermometer thermometer, double scatter) {
    this.gate = gate;
    this.thermometer = thermometer;
    this.scatter = scatter;
    int size = gate.scene.size();
    share = new double[size];
    explained = new double[size];
    load = new double[size];
    classes = new FaultClass[size];
    Arrays.fill(share, Double.NaN);
    Arrays.fill(explained, 1);
    Arrays.fill(classes, FaultClass.NORMAL);
  }

  static VoltagePath decode(
      Gate gate, Thermometer thermometer, ExpectedVoltage expected, double smallestLoss) {
    Scene scene = gate.scene;
    VoltagePath path = new VoltagePath(gate, thermometer, expected.scatter());
    double ratedOhm = Math.pow(expected.ratedV(), 2) / scene.plant.array().ratedPowerW();
    for (int i = 0; i < scene.size(); i++) {
      if (scene.isElectrical(i) && scene.irradianceWm2(i) >= Gate.JUDGED_FROM_WM2) {
        double healthyV = expected.voltageV(scene, thermometer, i);
        path.share[i] = scene.samples.voltageV()[i] / healthyV;
        path.load[i] = scene.samples.currentA()[i] * ratedOhm / healthyV;
      }
    }
    path.follow(path.hypotheses(smallestLoss));
    return path;
  }

  boolean isKnown() {
    return !Double.isNaN(scatter);
  }

  private List<Hypothesis> hypotheses(double smallestLoss) {
    PvArray array = gate.scene.plant.array();
    List<Hypothesis> all = new ArrayList<>(List.of(new Hypothesis(FaultClass.NORMAL, 0, 0)));
    int step = array.modules() <= 50 ? 1 : array.strings();
    for (int modules = step; modules <= MOST_DROP * array.modules(); modules += step) {
      double drop = (double) modules / array.modules();
      if (drop >= Math.min(smallestLoss, FaultClasses.ROUGH_RESOLUTION) && drop >= 2.5 * scatter) {
        all.add(
            new Hypothesis(
                FaultClass.modulesOut(modules),
                drop,
                modules % array.strings() == 0 ? FAULT_PRICE : UNEVEN_PRICE));
      }
    }
    // Heat that no thermometer sees also lowers the voltage most in strong sun.
    for (double drop = thermometer == Thermometer.MODULE ? 0.08 : 0.14;
        drop < MOST_DROP;
        drop *= RESISTANCE_STEP) {
      all.add(new Hypothesis(FaultClass.HIGH_RESISTANCE, drop, RESISTANCE_PRICE));
    }
    return all;
  }

  private void follow(List<Hypothesis> hypotheses) {
    Scene scene = gate.scene;
    List<Slot> slots = new ArrayList<>();
    List<short[]> previous = new ArrayList<>();
    double[] scores = new double[hypotheses.size()];
    Arrays.fill(scores, 1, scores.length, -OVERNIGHT_CHANGE_PRICE);
    for (Scene.Day day : scene.days) {
      double price = OVERNIGHT_CHANGE_PRICE;
      for (Slot slot : Slot.of(gate, day, gate::share, scene::lightBand, i -> -1)) {
        slots.add(slot);
        previous.add(advance(scores, hypotheses, slot, price));
        price = CHANGE_PRICE;
      }
    }
    Hypothesis[] chosen = new Hypothesis[slots.size()];
    int state = leader(scores);
    for (int slot = slots.size() - 1; slot >= 0; slot--) {
      chosen[slot] = hypotheses.get(state);
      state = previous.get(slot)[state];
    }
    int from = 0;
    for (int to = 1; to <= chosen.length; to++) {
      if (to == chosen.length || !chosen[to].equals(chosen[from])) {
        accept(chosen[from], slots.subList(from, to));
        from = to;
      }
    }
  }

  private short[] advance(
      double[] scores, List<Hypothesis> hypotheses, Slot slot, double changePrice) {
    double logShare = Math.log(median(slot.samples(), i -> share[i]));
    double current = median(slot.samples(), i -> Double.isNaN(share[i]) ? Double.NaN : load[i]);
    double noise =
        Math.hypot(
            scatter * SCATTER_BY_BAND[slot.band()],
            thermometer.covers(gate.scene, slot.samples()[0]) ? 0 : UNSEEN_HEAT);
    int leader = leader(scores);
    double changed = scores[leader] - changePrice;
    short[] previous = new short[scores.length];
    for (int state = 0; state < scores.length; state++) {
      previous[state] = (short) (scores[state] >= changed ? state : leader);
      scores[state] = Math.max(scores[state], changed);
      if (Double.isFinite(logShare) && !slot.clipped()) {
        Hypothesis hypothesis = hypotheses.get(state);
        double logExplained = Math.log(hypothesis.shareAt(current));
        double deviation = Math.hypot(noise, DROP_ERROR * logExplained);
        // Student's t with three degrees of freedom.
        double evidence =
            -Math.log(deviation)
                - 2 * Math.log1p(Math.pow((logShare - logExplained) / deviation, 2) / 3);
        scores[state] += slot.weight() * (TRUST * evidence - hypothesis.price);
      }
    }
    return previous;
  }

  /** A low voltage is a fault only if it is plain at some time, and if it costs power. */
  private void accept(Hypothesis hypothesis, List<Slot> slots) {
    int[] samples =
        slots.stream()
            .flatMapToInt(slot -> Arrays.stream(slot.samples()))
            .filter(i -> !Double.isNaN(share[i]))
            .toArray();
    if (hypothesis.drop == 0 || samples.length == 0) {
      return;
    }
    double largestDrop =
        1
            - Arrays.stream(samples)
                .mapToDouble(i -> hypothesis.shareAt(load[i]))
                .min()
                .orElseThrow();
    double halfExplained =
        median(samples, i -> gate.share(i) / Math.sqrt(hypothesis.shareAt(load[i])));
    if (largestDrop >= Math.max(0.035, 2.5 * scatter)
        && halfExplained < (hypothesis.isResistance() ? 1.04 : 1)) {
      for (int i : samples) {
        classes[i] = hypothesis.faultClass;
        explained[i] = gate.isClipped(i) ? 1 : hypothesis.shareAt(load[i]);
      }
    }
  }

  private static double median(int[] samples, IntToDoubleFunction value) {
    return samples.length == 1
        ? value.applyAsDouble(samples[0])
        : Quantiles.median(Arrays.stream(samples).mapToDouble(value).toArray());
  }

  private static int leader(double[] scores) {
    return new ArrayRealVector(scores, false).getMaxIndex();
  }
}

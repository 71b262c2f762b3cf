package org.sunkeeper.analytics.faults.voltage;

import static org.sunkeeper.analytics.faults.conditions.LightTuning.LIGHT;
import static org.sunkeeper.analytics.faults.voltage.VoltageTuning.VOLTAGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.faults.filter.SampleWindow;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.PvArray;

/**
 * What an array's voltage says by itself: it holds, it is down by whole modules, or it is down in
 * proportion to the current. These are the states of a hidden Markov model of its own.
 */
@Internal
public final class VoltagePath {

  private static final int FEWEST_HEALTHY_WINDOWS = 8;

  /** An array may do a little better than its model. */
  private static final double UNKNOWN_USUAL_SHARE = 1.03;

  private final double[] share;
  private final double[] explained;
  private final Hypothesis[] accepted;
  private final double scatter;
  private final SampleFilter filter;
  private final CellTemperatureModel temperature;

  /**
   * The current as a share of the rated one, scaled so that a resistance's drop is proportional.
   */
  private final double[] load;

  /**
   * One way for the voltage to be.
   *
   * @param drop the share of the voltage that is lost, for a resistance at the rated current
   */
  private record Hypothesis(int modulesOut, boolean isResistance, double drop, double cost) {
    static final Hypothesis HEALTHY = new Hypothesis(0, false, 0, 0);

    double shareAt(double load) {
      return Math.max(1 - VOLTAGE.mostDrop(), 1 - drop * (isResistance ? load : 1));
    }
  }

  /** Of an array whose voltage says nothing. */
  public static VoltagePath unknown(SampleFilter filter, CellTemperatureModel temperature) {
    return new VoltagePath(filter, temperature, Double.NaN);
  }

  private VoltagePath(SampleFilter filter, CellTemperatureModel temperature, double scatter) {
    this.filter = filter;
    this.temperature = temperature;
    this.scatter = scatter;
    int size = filter.conditions().size();
    share = new double[size];
    explained = new double[size];
    load = new double[size];
    accepted = new Hypothesis[size];
    Arrays.fill(share, Double.NaN);
    Arrays.fill(explained, 1);
    Arrays.fill(accepted, Hypothesis.HEALTHY);
  }

  /** Counts of modules that lose less than a share of the power are not considered. */
  public static VoltagePath decode(
      SampleFilter filter,
      CellTemperatureModel temperature,
      ExpectedVoltage expected,
      double smallestLoss) {
    OperatingConditions conditions = filter.conditions();
    VoltagePath path = new VoltagePath(filter, temperature, expected.scatter());
    double ratedOhm = Math.pow(expected.ratedV(), 2) / conditions.array().ratedPowerW();
    for (int i = 0; i < conditions.size(); i++) {

      if (conditions.isElectrical(i) && conditions.irradianceWm2(i) >= LIGHT.judgedFromWm2()) {
        double healthyV = expected.voltageV(conditions, temperature, i);
        path.share[i] = conditions.voltageV(i) / healthyV;
        path.load[i] = conditions.currentA(i) * ratedOhm / healthyV;
      }
    }
    path.follow(path.hypotheses(smallestLoss));
    return path;
  }

  public boolean isKnown() {
    return !Double.isNaN(scatter);
  }

  /**
   * Measured over expected voltage, or NaN where voltage and current do not describe the sample.
   */
  public double share(int i) {
    return share[i];
  }

  /** The share of the healthy voltage that the fault on the path leaves. */
  public double explained(int i) {
    return explained[i];
  }

  public int modulesOut(int i) {
    return accepted[i].modulesOut;
  }

  public boolean hasHighResistance(int i) {
    return accepted[i].isResistance;
  }

  private List<Hypothesis> hypotheses(double smallestLoss) {
    PvArray array = filter.conditions().array();
    List<Hypothesis> all = new ArrayList<>(List.of(Hypothesis.HEALTHY));
    int step = array.modules() <= 50 ? 1 : array.strings();
    for (int modules = step; modules <= VOLTAGE.mostDrop() * array.modules(); modules += step) {
      double drop = (double) modules / array.modules();
      if (drop >= smallestLoss && drop >= 2.5 * scatter) {
        all.add(
            new Hypothesis(
                modules,
                false,
                drop,
                modules % array.strings() == 0 ? VOLTAGE.faultCost() : VOLTAGE.unevenCost()));
      }
    }
    // Heat that no thermometer sees also lowers the voltage most in strong sun.
    for (double drop = temperature == CellTemperatureModel.MODULE ? 0.08 : 0.14;
        drop < VOLTAGE.mostDrop();
        drop *= VOLTAGE.resistanceStep()) {
      all.add(new Hypothesis(0, true, drop, VOLTAGE.resistanceCost()));
    }
    return all;
  }

  private void follow(List<Hypothesis> hypotheses) {
    OperatingConditions conditions = filter.conditions();
    List<SampleWindow> windows = new ArrayList<>();
    List<short[]> previous = new ArrayList<>();
    double[] scores = new double[hypotheses.size()];
    Arrays.fill(scores, 1, scores.length, -VOLTAGE.overnightChangeCost());
    for (OperatingConditions.Day day : conditions.days()) {
      double cost = VOLTAGE.overnightChangeCost();
      for (SampleWindow window : SampleWindow.of(filter, day)) {
        windows.add(window);
        previous.add(advance(scores, hypotheses, window, cost));
        cost = VOLTAGE.changeCost();
      }
    }
    Hypothesis[] chosen = new Hypothesis[windows.size()];
    int state = leader(scores);
    for (int window = windows.size() - 1; window >= 0; window--) {
      chosen[window] = hypotheses.get(state);
      state = previous.get(window)[state];
    }
    double[] healthyShares =
        IntStream.range(0, chosen.length)
            .filter(window -> chosen[window].drop == 0)
            .map(window -> windows.get(window).middle())
            .filter(
                i -> conditions.lightBand(i) > 0 && !filter.isClipped(i) && !filter.mayBeShaded(i))
            .mapToDouble(filter::share)
            .toArray();
    double usualShare =
        healthyShares.length < FEWEST_HEALTHY_WINDOWS
            ? UNKNOWN_USUAL_SHARE
            : Quantiles.of(healthyShares, 0.6);
    int from = 0;
    for (int to = 1; to <= chosen.length; to++) {
      if (to == chosen.length || !chosen[to].equals(chosen[from])) {
        accept(chosen[from], windows.subList(from, to), usualShare);
        from = to;
      }
    }
  }

  private short[] advance(
      double[] scores, List<Hypothesis> hypotheses, SampleWindow window, double changeCost) {
    double logShare = Math.log(median(window.samples(), i -> share[i]));
    double current = median(window.samples(), i -> Double.isNaN(share[i]) ? Double.NaN : load[i]);
    double noise =
        Math.hypot(
            scatter * VOLTAGE.scatterFactor().at(filter.conditions().lightBand(window.middle())),
            temperature.covers(filter.conditions(), window.samples()[0])
                ? 0
                : VOLTAGE.missingTemperatureScatter());
    int leader = leader(scores);
    double changed = scores[leader] - changeCost;
    short[] previous = new short[scores.length];
    for (int state = 0; state < scores.length; state++) {
      previous[state] = (short) (scores[state] >= changed ? state : leader);
      scores[state] = Math.max(scores[state], changed);
      // Shade bypasses modules, and so lowers the voltage as a fault would.
      if (Double.isFinite(logShare) && !window.clipped() && !filter.mayBeShaded(window.middle())) {
        Hypothesis hypothesis = hypotheses.get(state);
        double logExplained = Math.log(hypothesis.shareAt(current));
        double deviation = Math.hypot(noise, VOLTAGE.dropError() * logExplained);
        // Student's t with three degrees of freedom.
        double evidence =
            -Math.log(deviation)
                - 2 * Math.log1p(Math.pow((logShare - logExplained) / deviation, 2) / 3);
        scores[state] += window.weight() * (VOLTAGE.emissionWeight() * evidence - hypothesis.cost);
      }
    }
    return previous;
  }

  /**
   * A low voltage is a fault only if it is plain at some time, and if it costs power. An inverter
   * may also trade voltage for current.
   */
  private void accept(Hypothesis hypothesis, List<SampleWindow> windows, double usualShare) {
    int[] samples =
        windows.stream()
            .flatMapToInt(window -> Arrays.stream(window.samples()))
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
    int[] plain =
        Arrays.stream(samples)
            .filter(
                i -> 1 - hypothesis.shareAt(load[i]) >= largestDrop / 2 && !filter.mayBeShaded(i))
            .toArray();
    double halfExplained =
        median(plain, i -> filter.share(i) / Math.sqrt(hypothesis.shareAt(load[i])));
    if (largestDrop >= Math.max(0.035, 2.5 * scatter) && halfExplained < usualShare) {
      for (int i : samples) {
        accepted[i] = hypothesis;
        explained[i] = filter.isClipped(i) ? 1 : hypothesis.shareAt(load[i]);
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

package org.sunkeeper.analytics.yields;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sunkeeper.analytics.Internal;

/**
 * From expected to delivered energy, in kWh. Each loss is counted on what the ones before it leave,
 * so none is counted twice.
 *
 * @param expected healthy, clean and without the inverter's limit or shade
 * @param shading what recurring shade takes
 * @param acLosses between the inverters and the revenue meter
 */
public record Waterfall(
    double expected,
    double clipping,
    double soiling,
    double faults,
    double outage,
    double delivered,
    @Internal double shading,
    @Internal double curtailment,
    @Internal double acLosses) {
  public static final Waterfall NONE = new Waterfall(0, 0, 0, 0, 0, 0);

  /** Without recurring shade, curtailment and a revenue meter. */
  public Waterfall(
      double expected,
      double clipping,
      double soiling,
      double faults,
      double outage,
      double delivered) {
    this(expected, clipping, soiling, faults, outage, delivered, 0, 0, 0);
  }

  /** Negative where it gave more than the rest explains. */
  public double unexplained() {
    return expected
        - clipping
        - soiling
        - shading
        - faults
        - outage
        - curtailment
        - acLosses
        - delivered;
  }

  /** A bar, which reaches between two shares of the longest. */
  public record Step(String name, double kwh, double from, double to, boolean isLoss) {}

  /** The amount of one of its steps, by that step's name. */
  @Internal
  public double of(String name) {
    return steps().stream().filter(step -> step.name.equals(name)).findFirst().orElseThrow().kwh;
  }

  /** Expected, each loss in the order in which it is taken off, and delivered. */
  public List<Step> steps() {
    double longest = Math.max(expected, delivered);
    List<Step> steps =
        new ArrayList<>(List.of(new Step("expected", expected, 0, expected / longest, false)));
    double left = expected;
    for (Map.Entry<String, Double> loss :
        List.of(
            Map.entry("clipping", clipping),
            Map.entry("soiling", soiling),
            Map.entry("shading", shading),
            Map.entry("faults", faults),
            Map.entry("outage", outage),
            Map.entry("curtailment", curtailment),
            Map.entry("unexplained", unexplained()),
            Map.entry("acLosses", acLosses))) {
      double after = left - loss.getValue();
      steps.add(
          new Step(
              loss.getKey(),
              loss.getValue(),
              Math.max(0, Math.min(left, after)) / longest,
              Math.max(0, Math.max(left, after)) / longest,
              true));
      left = after;
    }
    steps.add(new Step("delivered", delivered, 0, delivered / longest, false));
    return steps;
  }

  /** Its steps, without curtailment and AC losses where there are none. */
  @Internal
  public List<Step> bars() {
    return steps().stream()
        .filter(step -> step.kwh != 0 || !Set.of("curtailment", "acLosses").contains(step.name))
        .toList();
  }

  Waterfall plus(Waterfall other) {
    return new Waterfall(
        expected + other.expected,
        clipping + other.clipping,
        soiling + other.soiling,
        faults + other.faults,
        outage + other.outage,
        delivered + other.delivered,
        shading + other.shading,
        curtailment + other.curtailment,
        acLosses + other.acLosses);
  }
}

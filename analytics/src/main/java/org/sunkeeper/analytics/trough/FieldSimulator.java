package org.sunkeeper.analytics.trough;

import java.util.List;
import java.util.function.BiFunction;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.SunDirection;

/** Loops of one design that share their inlet, flow and weather. Without flow they are stowed. */
public final class FieldSimulator {

  /** The share of the mirrors' reflected light that ACUREX's tube absorbs. */
  public static final double EFFICIENCY_PER_REFLECTIVITY = 0.765;

  /** The reflectivities of the ten loops in the two cases of the paper's table 2. */
  public static final List<List<Double>> PAPER_CASES =
      List.of(
          List.of(0.65, 0.67, 0.68, 0.7, 0.715, 0.73, 0.75, 0.77, 0.79, 0.8),
          List.of(0.67, 0.71, 0.71, 0.74, 0.74, 0.76, 0.76, 0.79, 0.79, 0.8));

  private final Loop loop;
  private final Location location;
  private final List<Calibration> truths;
  private final List<LoopModel> models;
  private Moment now;

  /** The flow is each loop's. */
  public record Moment(long timeMs, double dniWM2, double airC, double inletC, double flowLS) {}

  /** The loops start full of fluid at the inlet's temperature. */
  public FieldSimulator(
      Loop loop,
      Location location,
      List<Calibration> truths,
      BiFunction<Loop, Calibration, LoopModel> resolution,
      Moment start) {
    this.loop = loop;
    this.location = location;
    this.truths = truths;
    models = truths.stream().map(truth -> resolution.apply(loop, truth)).toList();
    models.forEach(model -> model.fill(start.inletC));
    now = start;
  }

  public static Calibration acurex(double reflectivity, double lossFactor) {
    return Calibration.usual(Loop.ACUREX)
        .with(EFFICIENCY_PER_REFLECTIVITY * reflectivity, lossFactor);
  }

  public void advanceTo(Moment next) {
    Drive from = drive(now);
    Drive to = drive(next);
    for (int i = 0; i < models.size(); i++) {
      double efficiency = truths.get(i).efficiency();
      models
          .get(i)
          .advance(
              from.absorbing(efficiency * from.absorbedWPerM()),
              to.absorbing(efficiency * to.absorbedWPerM()),
              (next.timeMs - now.timeMs) / 1000.0);
    }
    now = next;
  }

  /** With perfect optics. */
  private Drive drive(Moment moment) {
    double flowKgS = loop.flowKgS(Math.max(0, moment.flowLS), moment.inletC);
    return new Drive(
        flowKgS,
        moment.inletC,
        moment.airC,
        Drive.USUAL_WIND_M_PER_S,
        loop.flows(flowKgS, moment.inletC) ? weather(moment).beamWM2() * loop.apertureM() : 0);
  }

  public LumpedField.Weather weather(Moment moment) {
    return new LumpedField.Weather(
        Math.max(0, moment.dniWM2)
            * loop.geometricEfficiency(SunDirection.at(location, moment.timeMs)),
        moment.inletC,
        moment.airC);
  }

  public double[] segmentsC(int loopIndex) {
    return models.get(loopIndex).segmentsC();
  }

  public double fieldOutletC() {
    return models.stream().mapToDouble(LoopModel::outletC).average().orElseThrow();
  }
}

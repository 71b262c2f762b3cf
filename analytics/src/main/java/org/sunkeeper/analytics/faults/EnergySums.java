package org.sunkeeper.analytics.faults;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.solar.PvPowerModel;

/** Adds up a day by trapezoids, and invents nothing across a gap. */
final class EnergySums {
  /** Expected energy is given only where irradiance covers this share of the daylight. */
  private static final double ENOUGH_COVERAGE = 0.8;

  private static final double LEAST_INSOLATION_KWH_M2 = 0.05;

  private final Gate gate;
  private final Scene scene;
  private final double[] powerW;
  private final double[] expectedW;
  private final double[] unclippedW;
  private final double[] dirtableW;
  private final double[] correctedWm2;

  EnergySums(
      Gate gate,
      Thermometer thermometer,
      double[] powerW,
      double[] expectedW,
      double[] soilingRatio) {
    this.gate = gate;
    this.powerW = powerW;
    this.expectedW = expectedW;
    scene = gate.scene;
    unclippedW = scene.each(gate::unclippedW);
    dirtableW =
        scene.each(
            i -> {
              double dirt = Math.max(1e-3, 1 - soilingRatio[i]);
              return (expectedW[i] - Math.min(expectedW[i], unclippedW[i] * (1 - dirt))) / dirt;
            });
    double powerPerK =
        thermometer == Thermometer.NONE ? Double.NaN : scene.plant.datasheet().powerPerK();
    correctedWm2 =
        scene.each(
            i ->
                scene.irradianceWm2(i)
                    * PvPowerModel.temperatureFactor(thermometer.cellC(scene, i), powerPerK));
  }

  DayEnergy energy(Scene.Day day) {
    double energyKwh = kilo(known(day, powerW), powerW);
    int[] compared = compared(day);
    if (compared.length == 0) {
      return new DayEnergy(energyKwh, null, null);
    }
    double insolationKwhM2 = kilo(compared, scene.samples.irradianceWm2());
    double ratedKwh = scene.plant.array().ratedPowerW() / 1000 * insolationKwhM2;
    return new DayEnergy(
        energyKwh,
        kilo(compared, expectedW),
        insolationKwhM2 < LEAST_INSOLATION_KWH_M2 ? null : kilo(compared, powerW) / ratedKwh);
  }

  @Nullable DayBalance balance(Scene.Day day) {
    int[] compared = compared(day);
    return compared.length == 0
        ? null
        : new DayBalance(
            kilo(compared, powerW),
            kilo(compared, scene.samples.irradianceWm2()),
            kilo(compared, correctedWm2),
            kilo(compared, unclippedW),
            kilo(compared, dirtableW));
  }

  /** The steps with both power and irradiance, or none if they say too little of the day. */
  private int[] compared(Scene.Day day) {
    double[] lightWm2 = scene.samples.irradianceWm2();
    int[] steps = known(day, powerW);
    int[] compared =
        Arrays.stream(steps)
            .filter(i -> !Double.isNaN(scene.steps.valueHours(lightWm2, i)))
            .toArray();
    IntPredicate byDay = i -> scene.sunUp[i] > 0 || scene.steps.valueHours(lightWm2, i) > 0;
    long covered = Arrays.stream(compared).filter(byDay).count();
    boolean enough =
        covered > 0 && covered >= ENOUGH_COVERAGE * Arrays.stream(steps).filter(byDay).count();
    return enough && gate.doubt(day.date()) == null ? compared : new int[0];
  }

  private int[] known(Scene.Day day, double[] values) {
    return day.indexes().filter(i -> !Double.isNaN(scene.steps.valueHours(values, i))).toArray();
  }

  private double kilo(int[] steps, double[] values) {
    return Arrays.stream(steps).mapToDouble(i -> scene.steps.valueHours(values, i)).sum() / 1000;
  }
}

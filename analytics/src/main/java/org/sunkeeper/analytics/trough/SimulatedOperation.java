package org.sunkeeper.analytics.trough;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.solar.ClearSky;

/**
 * A simulated day of an ACUREX field under its controller, logged every 39 s.
 *
 * @param segmentsC by loop, then by moment
 */
public record SimulatedOperation(
    List<FieldSimulator.Moment> moments, double[] setPointsC, double[][][] segmentsC) {

  public static final int STEP_SECONDS = 39;

  private static final double FIRST_SOLAR_HOUR = 8;
  private static final double PUMP_HOURS = 8;
  private static final double STANDING_HOURS = 0.25;
  private static final double SET_POINT_HOURS = 1.25;
  private static final double SUN_W_M2 = 1050;
  private static final double CLOUD_EVERY_STEPS = 45;

  /** The seed decides the set points, the inlet, and the clouds if there are any. */
  public static SimulatedOperation of(
      Location location,
      LocalDate date,
      List<Calibration> loops,
      BiFunction<Loop, Calibration, LoopModel> resolution,
      boolean cloudy,
      long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double startHour = FIRST_SOLAR_HOUR - STANDING_HOURS - location.longitude() / 15;
    long startMs = date.toEpochDay() * 86_400_000 + 60_000 * Math.round(60 * startHour);
    int count = (int) ((PUMP_HOURS + 2 * STANDING_HOURS) * 3600 / STEP_SECONDS);
    double firstInletC = random.nextDouble(130, 160);
    double[] risesC = random.doubles(count, 55, 80).toArray();
    double[] sunShares = sunShares(random, count, cloudy);
    FieldSimulator field =
        new FieldSimulator(
            Loop.ACUREX,
            location,
            loops,
            resolution,
            new FieldSimulator.Moment(startMs - 1000, 0, 15, 60, 0));
    FlowController controller =
        new FlowController(new LumpedField(Collector.ACUREX.usualEfficiency()));
    SimulatedOperation day =
        new SimulatedOperation(
            new ArrayList<>(), new double[count], new double[loops.size()][count][]);
    for (int i = 0; i < count; i++) {
      long timeMs = startMs + 1000L * STEP_SECONDS * i;
      double hours = i * STEP_SECONDS / 3600.0 - STANDING_HOURS;
      double inletC = 60 + (firstInletC - 60) * (1 - Math.exp(-3 * Math.max(0, hours))) + 4 * hours;
      double airC = 16 + 10 * Math.sin(Math.PI * hours / 12);
      double dniWM2 = sunShares[i] * clearDniWM2(SunDirection.at(location, timeMs));
      int period = (int) (Math.max(0, hours) / SET_POINT_HOURS);
      day.setPointsC[i] = Math.rint(firstInletC + 4 * SET_POINT_HOURS * period + risesC[period]);
      double flowLS =
          hours < 0 || hours > PUMP_HOURS
              ? 0
              : controller.flowLS(
                  day.setPointsC[i],
                  field.fieldOutletC(),
                  field.weather(new FieldSimulator.Moment(timeMs, dniWM2, airC, inletC, 0)),
                  STEP_SECONDS);
      day.moments.add(new FieldSimulator.Moment(timeMs, dniWM2, airC, inletC, flowLS));
      field.advanceTo(day.moments.get(i));
      for (int loop = 0; loop < loops.size(); loop++) {
        day.segmentsC[loop][i] = field.segmentsC(loop);
      }
    }
    return day;
  }

  private static double clearDniWM2(SunDirection sun) {
    return ClearSky.beerLambertDniWm2(sun.up(), SUN_W_M2, 0.13);
  }

  private static double[] sunShares(SplittableRandom random, int count, boolean cloudy) {
    double[] shares = new double[count];
    double share = 1;
    double target = 1;
    for (int i = 0; i < count; i++) {
      if (cloudy && random.nextDouble() < (target == 1 ? 1 / CLOUD_EVERY_STEPS : 0.15)) {
        target = target == 1 ? random.nextDouble(0.1, 0.7) : 1;
      }
      share += 0.6 * (target - share);
      shares[i] = share;
    }
    return shares;
  }
}

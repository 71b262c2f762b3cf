package org.sunkeeper.analytics.faults;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.cleaning.Performance;

/**
 * Judges an array by a {@link Yardstick}. An outage is found sample by sample, and a partial loss
 * day by day. The path's ratio is the level that the array keeps when it is healthy.
 */
public final class RoughAnalysis {
  private static final float SURE = 0.9f;
  private static final float UNSURE = 0.5f;

  private final Scene scene;
  private final Yardstick yardstick;
  private final Gate gate;
  private final Thermometer thermometer;
  private final double[] powerW;
  private final Daylight daylight;
  private final FaultClass[] classes;
  private final float[] confidence;

  private RoughAnalysis(
      PvPlant plant, PvSamples samples, Yardstick yardstick, List<Neighbour> neighbours) {
    this.yardstick = yardstick;
    scene = new Scene(plant, samples);
    thermometer = Thermometer.bestFor(scene);
    double[] nameplateW = Nameplate.powerW(scene, thermometer);
    gate = new Gate(scene, nameplateW);
    powerW = scene.each(gate::usablePowerW);
    double[] clearW = Nameplate.clearSkyW(scene, plant);
    double[] referenceW =
        yardstick.isNeighbours()
            ? Neighbour.referenceW(scene, clearW, neighbours)
            : yardstick == Yardstick.ROUGH_SUN ? nameplateW : clearW;
    daylight = new Daylight(scene, yardstick, powerW, clearW, referenceW);
    classes = new FaultClass[scene.size()];
    confidence = new float[scene.size()];
  }

  public static List<AnalysedDay> of(
      PvPlant plant,
      PvSamples samples,
      Yardstick yardstick,
      List<Neighbour> neighbours,
      List<MarkedSpan> marks,
      @Nullable PathState start) {
    return new RoughAnalysis(plant, samples, yardstick, neighbours).analyse(marks, start);
  }

  private List<AnalysedDay> analyse(List<MarkedSpan> marks, @Nullable PathState start) {
    boolean proven = start != null || daylight.hasWorked();
    @Nullable MarkedSpan[] marked = MarkedSpan.at(marks, scene.samples.timesMs());
    List<LevelPath.Day> measured =
        scene.days.stream()
            .map(
                day ->
                    new LevelPath.Day(
                        day.date(),
                        daylight.level(day),
                        day.indexes().anyMatch(i -> marked[i] != null && marked[i].isHealthy())))
            .toList();
    List<PathState> path = LevelPath.of(measured, yardstick, scene.plant.array(), start);
    double[] expectedW = new double[scene.size()];
    double[] healthyW = new double[scene.size()];
    for (int at = 0; at < path.size(); at++) {
      Scene.Day day = scene.days.get(at);
      PathState state = path.get(at);
      boolean judged = proven && doubt(day) == null;
      classify(
          day,
          judged ? state.faultClass() : FaultClass.NOT_JUDGED,
          Double.isNaN(measured.get(at).level()) ? UNSURE : SURE);
      if (judged) {
        daylight
            .outages(day)
            .forEach(
                i -> {
                  classes[i] = gate.withoutPower(i);
                  confidence[i] = SURE;
                });
      }
      double level = Double.isNaN(state.soilingRatio()) ? 1 : state.soilingRatio();
      double shareLeft = 1 - state.faultClass().lossShare(scene.plant.array());
      for (int i = day.from(); i < day.to(); i++) {
        expectedW[i] = judged ? daylight.referenceW(i, level) : Double.NaN;
        healthyW[i] =
            daylight.isDead(i) || shareLeft == 0
                ? daylight.likelyW(i, level)
                : Math.max(0, powerW[i]) / shareLeft;
      }
    }
    MarkedSpan.apply(marked, classes, confidence);
    Verdicts verdicts =
        new Verdicts(scene, classes, confidence, powerW, expectedW, healthyW, new double[0]);
    EnergySums sums =
        new EnergySums(
            gate, thermometer, powerW, scene.each(i -> gate.expectedW(i, 1)), scene.each(i -> 1));
    return IntStream.range(0, path.size())
        .mapToObj(
            at -> {
              Scene.Day day = scene.days.get(at);
              List<Run> runs = verdicts.runs(day);
              return new AnalysedDay(
                  day.date(),
                  sums.energy(day),
                  sums.balance(day),
                  Availability.of(runs),
                  new Performance(day.date(), Double.NaN, Double.NaN, 0, Double.NaN),
                  doubt(day),
                  runs,
                  verdicts.hourCodes(day),
                  verdicts.trace(day),
                  proven ? path.get(at) : null);
            })
        .toList();
  }

  private @Nullable Doubt doubt(Scene.Day day) {
    Doubt doubt = gate.doubt(day.date());
    if (yardstick == Yardstick.ROUGH_SUN && doubt != null) {
      return doubt;
    }
    return daylight.isTiny(day) ? Doubt.POWER_TOO_SMALL : null;
  }

  private void classify(Scene.Day day, FaultClass ofDay, float sureness) {
    for (int i = day.from(); i < day.to(); i++) {
      boolean dark = scene.sunUp[i] < 0 && !(powerW[i] > 0.03 * scene.plant.array().ratedPowerW());
      classes[i] = dark ? FaultClass.SLEEP : daylight.isWorking(i) ? ofDay : FaultClass.NOT_JUDGED;
      confidence[i] = dark ? 1 : classes[i].state().isJudged() ? sureness : 0;
    }
  }
}

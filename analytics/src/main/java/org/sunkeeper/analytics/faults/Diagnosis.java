package org.sunkeeper.analytics.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.PvArray;

/**
 * Names each loss from what voltage and current did. The voltage has had its own path, so the
 * classes that arrive here are those of the current alone.
 */
final class Diagnosis {
  private static final long HOUR_MS = Duration.ofHours(1).toMillis();
  private static final long DAY_MS = Duration.ofDays(1).toMillis();
  private static final double ENOUGH_ELECTRICAL = 0.6;
  private static final double HELD_BACK_FROM_VOLTAGE = 1.03;
  private static final double FLAT_WITHIN = 0.015;

  /** Under snow a little light still makes a little current. A broken circuit makes none. */
  private static final double NO_CURRENT_SHARE = 0.002;

  private static final int RECURS_WITHIN_DAYS = 5;
  private static final int RECURS_ON_DAYS = 3;

  /**
   * How exactly a loss must fit whole strings or modules. The likelier snow is, the more exactly.
   */
  private enum Weather {
    MILD(0.08, 0.06),
    FREEZING(0.04, 0.04),
    AFTER_SNOW(0.025, 0.02);

    private final double steadyWithin;
    private final double wholeWithin;

    Weather(double steadyWithin, double wholeWithin) {
      this.steadyWithin = steadyWithin;
      this.wholeWithin = wholeWithin;
    }
  }

  private final Judgement judgement;
  private final VoltagePath voltage;
  private final Scene scene;
  private final FaultClass[] classes;

  private Diagnosis(Judgement judgement) {
    this.judgement = judgement;
    voltage = judgement.voltage;
    scene = judgement.gate.scene;
    classes = judgement.classes;
  }

  static void rename(Judgement judgement) {
    new Diagnosis(judgement).renameAll();
  }

  private void renameAll() {
    boolean snowLies = false;
    List<int[]> partDays = new ArrayList<>();
    for (Scene.Day day : scene.days) {
      boolean freezing = day.indexes().anyMatch(i -> Thermometer.isFreezing(scene, i));
      Weather weather = !freezing ? Weather.MILD : snowLies ? Weather.AFTER_SNOW : Weather.FREEZING;
      int[] judged = day.indexes().filter(i -> classes[i].state().isJudged()).toArray();
      List<int[]> losses =
          Groups.consecutive(judged, this::isLoss).stream()
              .filter(group -> isLoss(group[0]) && isElectrical(group))
              .toList();
      losses.forEach(loss -> name(loss, weather));
      if (scene.lengthMs(
              Arrays.stream(judged).filter(i -> classes[i].equals(FaultClass.NORMAL)).toArray())
          >= HOUR_MS) {
        partDays.addAll(losses);
      }
      snowLies =
          freezing
              && (judged.length == 0
                  ? snowLies
                  : Arrays.stream(judged).anyMatch(i -> classes[i].equals(FaultClass.SHADING)));
    }
    for (int[] loss : partDays) {
      if (partDays.stream().filter(other -> isAtSameHours(loss, other)).count() >= RECURS_ON_DAYS) {
        Arrays.stream(loss)
            .filter(i -> classes[i].count() > 0)
            .forEach(i -> classes[i] = FaultClass.SHADING);
      }
    }
  }

  private boolean isLoss(int i) {
    return classes[i].state().isFault() || voltage.classes[i].state().isFault();
  }

  private boolean isElectrical(int[] samples) {
    return Arrays.stream(samples).filter(i -> !Double.isNaN(voltage.share[i])).count()
        >= ENOUGH_ELECTRICAL * samples.length;
  }

  private void name(int[] loss, Weather weather) {
    if (isHeldBack(loss)) {
      for (int i : loss) {
        classes[i] = FaultClass.NORMAL;
        judgement.heldBack.set(i);
      }
      return;
    }
    List<int[]> runs = Groups.consecutive(loss, i -> List.of(classes[i], voltage.classes[i]));
    List<FaultClass> names = runs.stream().map(run -> nameOf(run, weather)).toList();
    boolean erratic =
        runs.size() >= 3 && runs.stream().allMatch(run -> scene.lengthMs(run) < 1.5 * HOUR_MS);
    boolean snow =
        weather == Weather.AFTER_SNOW
            || (weather == Weather.FREEZING && names.contains(FaultClass.SHADING));
    for (int at = 0; at < runs.size(); at++) {
      int[] run = runs.get(at);
      FaultClass name = names.get(at);
      boolean covered =
          name.state().isWithoutPower()
              ? snow && median(run, judgement.gate::share) > NO_CURRENT_SHARE
              : erratic || (snow && (scene.lengthMs(run) < 3 * HOUR_MS || name.stringsOut() == 0));
      Arrays.stream(run).forEach(i -> classes[i] = covered ? FaultClass.SHADING : name);
    }
  }

  /** An inverter that holds its power flat lets the voltage rise. */
  private boolean isHeldBack(int[] loss) {
    return loss.length >= 3
        && Arrays.stream(loss).allMatch(judgement.gate::passes)
        && median(loss, i -> voltage.share[i]) > HELD_BACK_FROM_VOLTAGE
        && unsteadiness(loss, scene::powerW) < FLAT_WITHIN
        && unsteadiness(loss, scene::irradianceWm2) > 2 * FLAT_WITHIN;
  }

  private FaultClass nameOf(int[] run, Weather weather) {
    FaultClass byCurrent = classes[run[0]];
    FaultClass byVoltage = voltage.classes[run[0]];
    if (byCurrent.state().isWithoutPower()) {
      return byCurrent;
    }
    if (!byCurrent.state().isFault()) {
      return byVoltage;
    }
    int[] bright =
        Arrays.stream(run)
            .filter(i -> scene.lightBand(i) > 0 && !judgement.gate.isClipped(i))
            .toArray();
    PvArray array = scene.plant.array();
    // Dim light only carries on what the path found in better light.
    int strings =
        bright.length < 3 && weather == Weather.MILD
            ? byCurrent.stringsOut()
            : wholeStrings(bright.length < 3 ? run : bright, weather);
    if (strings == 0) {
      return FaultClass.SHADING;
    }
    int modules = byVoltage.modulesOut() * (array.strings() - strings) / array.strings();
    return modules == 0
        ? FaultClass.stringsOut(strings)
        : FaultClass.modulesOut(modules + strings * array.modulesPerString());
  }

  /** How many strings a steady loss of current fits, or 0. */
  private int wholeStrings(int[] samples, Weather weather) {
    int strings = scene.plant.array().strings();
    IntToDoubleFunction current =
        i -> judgement.gate.share(i) / judgement.soilingRatio[i] / voltage.explained[i];
    double loss = 1 - median(samples, current);
    int nearest = (int) Math.min(strings - 1, Math.round(loss * strings));
    boolean fits =
        Math.abs(loss - (double) nearest / strings) <= weather.wholeWithin
            && unsteadiness(samples, current) <= weather.steadyWithin;
    return !fits || nearest <= 0
        ? 0
        : classes[samples[0]].stringsOut() > 0 ? classes[samples[0]].stringsOut() : nearest;
  }

  /** A shadow comes and goes with the sun, at the same hours each day. */
  private boolean isAtSameHours(int[] loss, int[] other) {
    long startsApartMs = scene.timeMs(other[0]) - scene.timeMs(loss[0]);
    long endsApartMs = scene.timeMs(other[other.length - 1]) - scene.timeMs(loss[loss.length - 1]);
    long days = Math.round((double) startsApartMs / DAY_MS);
    return Math.abs(days) <= RECURS_WITHIN_DAYS
        && Math.abs(startsApartMs - days * DAY_MS) < HOUR_MS
        && Math.abs(endsApartMs - days * DAY_MS) < HOUR_MS;
  }

  /** How far from their median three in four of the values lie, as a share of it. */
  private static double unsteadiness(int[] samples, IntToDoubleFunction value) {
    double middle = median(samples, value);
    return Quantiles.of(
        Arrays.stream(samples)
            .mapToDouble(i -> Math.abs(value.applyAsDouble(i) / middle - 1))
            .toArray(),
        0.75);
  }

  private static double median(int[] samples, IntToDoubleFunction value) {
    return Quantiles.median(Arrays.stream(samples).mapToDouble(value).toArray());
  }
}

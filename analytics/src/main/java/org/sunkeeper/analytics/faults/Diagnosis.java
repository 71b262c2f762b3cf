package org.sunkeeper.analytics.faults;

import static org.sunkeeper.analytics.faults.DiagnosisTuning.DIAGNOSIS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.sunkeeper.analytics.faults.conditions.Groups;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.faults.hmm.PowerPath;
import org.sunkeeper.analytics.faults.voltage.VoltagePath;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.PvArray;

/**
 * Names each loss from what voltage and current did. The voltage has had its own path, so the
 * classes that arrive here are those of the current alone.
 */
final class Diagnosis {
  private static final long HOUR_MS = Duration.ofHours(1).toMillis();
  private static final long DAY_MS = Duration.ofDays(1).toMillis();

  private final SampleFilter filter;
  private final VoltagePath voltage;
  private final PowerPath path;
  private final OperatingConditions conditions;
  private final SampleClasses decoded;

  /** Its own copy of the decoded classes, which it renames. */
  private final FaultClass[] classes;

  Diagnosis(SampleFilter filter, VoltagePath voltage, PowerPath path, SampleClasses decoded) {
    this.filter = filter;
    this.voltage = voltage;
    this.path = path;
    this.decoded = decoded;
    conditions = filter.conditions();
    classes = new FaultClass[conditions.size()];
    Arrays.setAll(classes, decoded::at);
    if (voltage.isKnown()) {
      renameAll();
    }
  }

  SampleClasses classes() {
    return decoded.renamed(classes);
  }

  private FaultClass byVoltage(int i) {
    return voltage.hasHighResistance(i)
        ? FaultClass.HIGH_RESISTANCE
        : FaultClass.modulesOut(voltage.modulesOut(i));
  }

  private void renameAll() {
    List<int[]> partDays = new ArrayList<>();
    for (OperatingConditions.Day day : conditions.days()) {
      int[] judged =
          day.indexes()
              .filter(i -> classes[i].state().isJudged() && !classes[i].equals(FaultClass.ERRATIC))
              .toArray();
      List<int[]> losses =
          Groups.consecutive(judged, this::isLoss).stream()
              .filter(group -> isLoss(group[0]) && isElectrical(group))
              .toList();
      losses.forEach(this::name);
      if (conditions.lengthMs(
              Arrays.stream(judged).filter(i -> classes[i].equals(FaultClass.NORMAL)).toArray())
          >= HOUR_MS) {
        partDays.addAll(losses);
      }
    }
    for (int[] loss : partDays) {
      if (partDays.stream().filter(other -> isAtSameHours(loss, other)).count()
          >= DIAGNOSIS.recursOnDays()) {
        Arrays.stream(loss)
            .filter(i -> !classes[i].isWithoutPower())
            .forEach(i -> classes[i] = FaultClass.SHADING);
      }
    }
  }

  private boolean isLoss(int i) {
    return classes[i].state().isFault() || byVoltage(i).state().isFault();
  }

  private boolean isElectrical(int[] samples) {
    return Arrays.stream(samples).filter(i -> !Double.isNaN(voltage.share(i))).count()
        >= DIAGNOSIS.leastElectricalShare() * samples.length;
  }

  private void name(int[] loss) {
    List<int[]> runs = Groups.consecutive(loss, i -> List.of(classes[i], byVoltage(i)));
    List<FaultClass> names = runs.stream().map(this::nameOf).toList();
    boolean erratic =
        runs.size() >= 3 && runs.stream().allMatch(run -> conditions.lengthMs(run) < 1.5 * HOUR_MS);
    for (int at = 0; at < runs.size(); at++) {
      int[] run = runs.get(at);
      FaultClass name = names.get(at);
      boolean covered = erratic && !name.isWithoutPower();
      Arrays.stream(run).forEach(i -> classes[i] = covered ? FaultClass.SHADING : name);
    }
  }

  private FaultClass nameOf(int[] run) {
    FaultClass byCurrent = classes[run[0]];
    FaultClass byVoltage = byVoltage(run[0]);
    if (byCurrent.state().isWithoutPower()) {
      return byCurrent;
    }
    if (!byCurrent.state().isFault()) {
      return byVoltage;
    }
    int[] bright =
        Arrays.stream(run)
            .filter(
                i -> conditions.lightBand(i) > 0 && !filter.isClipped(i) && !filter.mayBeShaded(i))
            .toArray();
    PvArray array = conditions.array();
    // Dim light only carries on what the path found in better light.
    int strings = bright.length < 3 ? byCurrent.stringsOut() : wholeStrings(bright);
    if (strings == 0) {
      return bright.length >= 3 && unsteadiness(bright, filter::share) > DIAGNOSIS.steadyWithin()
          ? FaultClass.SHADING
          : FaultClass.underperformance(
              1 - (1 - byCurrent.lossShare(array)) * median(run, voltage::explained));
    }
    int modules = byVoltage.modulesOut() * (array.strings() - strings) / array.strings();
    return modules == 0
        ? FaultClass.stringsOut(strings)
        : FaultClass.modulesOut(modules + strings * array.modulesPerString());
  }

  /** How many strings a steady loss of current fits, or 0. */
  private int wholeStrings(int[] samples) {
    int strings = conditions.array().strings();
    IntToDoubleFunction current =
        i -> filter.share(i) / path.soilingRatio(i) / voltage.explained(i);
    double loss = 1 - median(samples, current);
    int nearest = (int) Math.min(strings - 1, Math.round(loss * strings));
    boolean fits =
        Math.abs(loss - (double) nearest / strings) <= DIAGNOSIS.wholeWithin()
            && unsteadiness(samples, current) <= DIAGNOSIS.steadyWithin();
    return !fits || nearest <= 0
        ? 0
        : classes[samples[0]].stringsOut() > 0 ? classes[samples[0]].stringsOut() : nearest;
  }

  /** A shadow comes and goes with the sun, at the same hours each day. */
  private boolean isAtSameHours(int[] loss, int[] other) {
    long startsApartMs = conditions.timeMs(other[0]) - conditions.timeMs(loss[0]);
    long endsApartMs =
        conditions.timeMs(other[other.length - 1]) - conditions.timeMs(loss[loss.length - 1]);
    long days = Math.round((double) startsApartMs / DAY_MS);
    return Math.abs(days) <= DIAGNOSIS.recursWithinDays()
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

package org.sunkeeper.analytics.faults;

import static org.sunkeeper.analytics.faults.conditions.LightTuning.LIGHT;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.controls.Controls;
import org.sunkeeper.analytics.faults.controls.Curtailment;
import org.sunkeeper.analytics.faults.controls.FlatTops;
import org.sunkeeper.analytics.faults.controls.Stow;
import org.sunkeeper.analytics.faults.strings.StringDay;
import org.sunkeeper.analytics.faults.strings.StringSurveyor;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.faults.survey.Surveyor;
import org.sunkeeper.analytics.readings.Series;

/** An array's sensors at the times of its power readings. NaN is "not known". */
public record PvSamples(
    long[] timesMs,
    double[] powerW,
    double[] irradianceWm2,
    double[] moduleC,
    double[] airC,
    double[] voltageV,
    double[] currentA) {
  /** Without a current. */
  public PvSamples(
      long[] timesMs,
      double[] powerW,
      double[] irradianceWm2,
      double[] moduleC,
      double[] airC,
      double[] voltageV) {
    this(timesMs, powerW, irradianceWm2, moduleC, airC, voltageV, Series.EMPTY.at(timesMs));
  }

  /** Any series but the power may be empty. */
  public static PvSamples align(
      Series powerW, Series irradianceWm2, Series moduleC, Series airC, Series voltageV) {
    long[] timesMs = powerW.timesMs();
    return new PvSamples(
        timesMs,
        powerW.values(),
        irradianceWm2.at(timesMs),
        moduleC.at(timesMs),
        airC.at(timesMs),
        voltageV.at(timesMs));
  }

  public static PvSamples concat(List<PvSamples> parts) {
    Function<Function<PvSamples, double[]>, double[]> joined =
        column -> parts.stream().map(column).flatMapToDouble(Arrays::stream).toArray();
    return new PvSamples(
        parts.stream().flatMapToLong(part -> Arrays.stream(part.timesMs)).toArray(),
        joined.apply(PvSamples::powerW),
        joined.apply(PvSamples::irradianceWm2),
        joined.apply(PvSamples::moduleC),
        joined.apply(PvSamples::airC),
        joined.apply(PvSamples::voltageV),
        joined.apply(PvSamples::currentA));
  }

  public int size() {
    return timesMs.length;
  }

  public PvSamples withPower(double[] otherPowerW) {
    return new PvSamples(timesMs, otherPowerW, irradianceWm2, moduleC, airC, voltageV, currentA);
  }

  public PvSamples withElectrical(double[] otherVoltageV, double[] otherCurrentA) {
    return new PvSamples(
        timesMs, powerW, irradianceWm2, moduleC, airC, otherVoltageV, otherCurrentA);
  }

  public PvSamples withIrradiance(double[] otherWm2) {
    return new PvSamples(timesMs, powerW, otherWm2, moduleC, airC, voltageV, currentA);
  }

  public PvSamples between(long fromMs, long toMs) {
    return where(i -> timesMs[i] >= fromMs && timesMs[i] < toMs);
  }

  /** At most one sample in each quarter of an hour, by day only: all that training needs. */
  public PvSamples thinned() {
    long quarterMs = Duration.ofMinutes(15).toMillis();
    return where(
        i ->
            irradianceWm2[i] >= LIGHT.darkBelowWm2()
                && (i == 0 || timesMs[i] / quarterMs != timesMs[i - 1] / quarterMs));
  }

  private PvSamples where(IntPredicate keep) {
    int[] kept = IntStream.range(0, size()).filter(keep).toArray();
    UnaryOperator<double[]> pick = all -> Arrays.stream(kept).mapToDouble(i -> all[i]).toArray();
    return new PvSamples(
        Arrays.stream(kept).mapToLong(i -> timesMs[i]).toArray(),
        pick.apply(powerW),
        pick.apply(irradianceWm2),
        pick.apply(moduleC),
        pick.apply(airC),
        pick.apply(voltageV),
        pick.apply(currentA));
  }

  /** Each day in short, for the checks that look back over a year. */
  @Internal
  public List<DaySurvey> surveys(PvPlant plant, Controls controls) {
    OperatingConditions conditions = plant.conditions(this);
    BitSet steered = held(conditions, controls);
    steered.or(Stow.possible(conditions, controls.windMPerS()));
    return Surveyor.of(conditions.scaled(i -> steered.get(i) ? Double.NaN : 1));
  }

  /** The same for its strings. */
  @Internal
  public List<StringDay> stringDays(
      PvPlant plant, Controls controls, List<StringSurveyor.Measured> strings) {
    OperatingConditions conditions = plant.conditions(this);
    return StringSurveyor.of(conditions, strings, held(conditions, controls)::get);
  }

  private static BitSet held(OperatingConditions conditions, Controls controls) {
    BitSet held = Curtailment.ordered(conditions, controls.limits());
    held.or(FlatTops.byDay(conditions));
    return held;
  }
}

package org.sunkeeper.analytics.trough;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Steps;

/** A loop's readings at the times of its outlet's, wherever inlet and flow are known too. */
public final class LoopSamples {

  /** No tube lets a temperature leave by this much and be back at the next reading. */
  private static final double SPIKE_C = 15;

  private static final long SPIKE_WITHIN_MS = Duration.ofMinutes(3).toMillis();
  private static final long WEATHER_LASTS_MS = Duration.ofHours(3).toMillis();

  /** Below this, the row in front shades the mirrors. */
  private static final double UNSHADED_FROM_DEGREES = 15;

  final Loop loop;
  final long[] timesMs;
  final Steps steps;
  final double[] inletC;

  /** NaN where the thermometer gave an impossible value. */
  final double[] outletC;

  /** 0 where the fluid stands. */
  final double[] flowKgS;

  /** The light on the tube over the aperture, if the optics were perfect. NaN without DNI. */
  final double[] beamWM2;

  final boolean[] shaded;

  private final double[] incidenceRadians;
  private final double[] airC;
  private final double[] windMPerS;

  public LoopSamples(Loop loop, Location location, LoopReadings readings) {
    this.loop = loop;
    long[] allMs = readings.outletC().timesMs();
    double[] allInletC = despiked(readings.inletC().usable()).at(allMs);
    double[] allFlow = readings.flow().usable().at(allMs);
    int[] kept =
        IntStream.range(0, allMs.length)
            .filter(i -> !Double.isNaN(allInletC[i] + allFlow[i]))
            .toArray();
    timesMs = Arrays.stream(kept).mapToLong(i -> allMs[i]).toArray();
    steps = new Steps(timesMs);
    inletC = pick(allInletC, kept);
    outletC = pick(despiked(readings.outletC()).values(), kept);
    flowKgS = pick(allFlow, kept);
    for (int i = 0; i < size(); i++) {
      double kgS = readings.byMass() ? flowKgS[i] : loop.flowKgS(1000 * flowKgS[i], inletC[i]);
      flowKgS[i] = loop.flows(kgS, inletC[i]) ? kgS : 0;
    }
    airC = weather(readings.airC(), Drive.USUAL_AIR_C);
    windMPerS = weather(readings.windMPerS(), Drive.USUAL_WIND_M_PER_S);
    beamWM2 = readings.dniWM2().usable().at(timesMs);
    incidenceRadians = new double[size()];
    shaded = new boolean[size()];
    aim(location, held(readings.focus().usable()));
  }

  private void aim(Location location, double[] focus) {
    for (int i = 0; i < size(); i++) {
      if (beamWM2[i] > 0) {
        SunDirection sun = SunDirection.at(location, timesMs[i]);
        beamWM2[i] *= focus[i] * loop.geometricEfficiency(sun);
        incidenceRadians[i] = Math.acos(loop.axis().incidenceCosine(sun));
        shaded[i] = beamWM2[i] > 0 && loop.axis().elevationDegrees(sun) < UNSHADED_FROM_DEGREES;
      } else if (beamWM2[i] < 0) {
        beamWM2[i] = 0;
      }
    }
  }

  private static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }

  private static Series despiked(Series celsius) {
    double[] values = celsius.values().clone();
    long[] times = celsius.timesMs();
    for (int i = 1; i + 1 < values.length; i++) {
      double between = (values[i - 1] + values[i + 1]) / 2;
      if (times[i + 1] - times[i - 1] <= SPIKE_WITHIN_MS
          && Math.abs(values[i] - between)
              > SPIKE_C + 2 * Math.abs(values[i + 1] - values[i - 1])) {
        values[i] = between;
      }
    }
    return new Series(times, values);
  }

  private double[] weather(Series read, double usual) {
    Series usable = read.usable();
    double[] values = usable.at(timesMs);
    double[] nearest = usable.nearest(timesMs, WEATHER_LASTS_MS);
    Arrays.setAll(
        values,
        i -> !Double.isNaN(values[i]) ? values[i] : Double.isNaN(nearest[i]) ? usual : nearest[i]);
    return values;
  }

  /** Focus is a state, which some loggers write only when it changes. */
  private double[] held(Series focus) {
    double[] values = new double[size()];
    for (int i = 0; i < size(); i++) {
      int last = focus.indexFrom(timesMs[i] + 1) - 1;
      values[i] = last < 0 ? 1 : focus.values()[last];
    }
    return values;
  }

  public int size() {
    return timesMs.length;
  }

  /** The index of the first sample at or after a time. */
  int indexFrom(long timeMs) {
    return new Series(timesMs, outletC).indexFrom(timeMs);
  }

  boolean flows(int i) {
    return flowKgS[i] > 0;
  }

  /** Whether a model can run on to this sample from the one before. */
  boolean follows(int i) {
    return i > 0 && steps.continues(i - 1);
  }

  double secondsBefore(int i) {
    return (timesMs[i] - timesMs[i - 1]) / 1000.0;
  }

  /** The time that a sample stands for. */
  double hours(int i) {
    return steps.spanMs(i) / 3.6e6;
  }

  /** The heat that the fluid carries off. */
  double gainW(int i) {
    return flowKgS[i] * loop.fluid().heatJKg(inletC[i], outletC[i]);
  }

  Drive drive(int i, double absorbedWPerM) {
    return new Drive(flowKgS[i], inletC[i], airC[i], windMPerS[i], absorbedWPerM);
  }

  /** What a sound receiver would lose with its tube at a temperature. */
  double soundLossWPerM(int i, double tubeC) {
    return loop.collector().lossWPerM(loop, tubeC, airC[i], windMPerS[i]);
  }

  /** A loop without flow is taken to be out of focus, as its safety system would have it. */
  Drive drive(int i, Calibration calibration) {
    return drive(
        i,
        flows(i)
            ? beamWM2[i] * loop.apertureM() * calibration.efficiencyAt(incidenceRadians[i])
            : 0);
  }
}

package org.sunkeeper.analytics.faults;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Steps;

/** Samples together with all that follows from their times and place: days, steps and the sun. */
final class Scene {
  /** Samples with a doubtful, a fair and a clear view of the array's health. */
  static final int LIGHT_BANDS = 3;

  private static final double ELECTRICAL_WITHIN = 0.06;

  final PvPlant plant;
  final PvSamples samples;
  final Steps steps;
  final List<Day> days = new ArrayList<>();
  final double[] sunEast;
  final double[] sunUp;
  final double[] sunNorth;
  final double[] cosIncidence;
  final double[] sinDeclination;

  /** The samples from one index up to another, which fall on one date in the site's zone. */
  record Day(LocalDate date, int from, int to) {
    IntStream indexes() {
      return IntStream.range(from, to);
    }
  }

  Scene(PvPlant plant, PvSamples samples) {
    this.plant = plant;
    this.samples = samples;
    steps = new Steps(samples.timesMs());
    sunEast = new double[samples.size()];
    sunUp = new double[samples.size()];
    sunNorth = new double[samples.size()];
    cosIncidence = new double[samples.size()];
    sinDeclination = new double[samples.size()];
    SunDirection pole = SunDirection.towards(90 - plant.location().latitude(), 0);
    SunDirection normal = plant.array().normal();
    for (int i = 0; i < samples.size(); i++) {
      SunDirection sun = SunDirection.at(plant.location(), samples.timesMs()[i]);
      sunEast[i] = sun.east();
      sunUp[i] = sun.up();
      sunNorth[i] = sun.north();
      cosIncidence[i] = sun.cosineTo(normal);
      sinDeclination[i] = sun.cosineTo(pole);
    }
    Series power = new Series(samples.timesMs(), samples.powerW());
    int from = 0;
    while (from < samples.size()) {
      LocalDate date = plant.location().dateOf(samples.timesMs()[from]);
      long endMs = plant.location().startOf(date.plusDays(1)).toEpochMilli();
      int to = Math.max(from + 1, power.indexFrom(endMs));
      days.add(new Day(date, from, to));
      from = to;
    }
  }

  int size() {
    return samples.size();
  }

  long timeMs(int i) {
    return samples.timesMs()[i];
  }

  double powerW(int i) {
    return samples.powerW()[i];
  }

  double irradianceWm2(int i) {
    return samples.irradianceWm2()[i];
  }

  /** Weak or glancing light brings shade, reflection and sensor error, so it proves less. */
  int lightBand(int i) {
    if (irradianceWm2(i) >= 400 && cosIncidence[i] >= 0.5 && sunUp[i] >= 0.25) {
      return 2;
    }
    return irradianceWm2(i) >= 200 && cosIncidence[i] >= 0.3 && sunUp[i] >= 0.17 ? 1 : 0;
  }

  double[] each(IntToDoubleFunction value) {
    double[] values = new double[size()];
    Arrays.setAll(values, value);
    return values;
  }

  /** Whether voltage and current are those of the whole array, as their product shows. */
  boolean isElectrical(int i) {
    double productW = samples.voltageV()[i] * samples.currentA()[i];
    return samples.voltageV()[i] > 0
        && Math.abs(productW - powerW(i))
            <= ELECTRICAL_WITHIN * Math.max(powerW(i), 0.05 * plant.array().ratedPowerW());
  }

  /** The time that these samples stand for. */
  long lengthMs(int[] indexes) {
    return Arrays.stream(indexes).mapToLong(steps::spanMs).sum();
  }
}

package org.sunkeeper.analytics.faults.conditions;

import static org.sunkeeper.analytics.faults.conditions.LightTuning.LIGHT;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Facing;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Steps;
import org.sunkeeper.analytics.solar.ClearSky;
import org.sunkeeper.analytics.solar.Decomposition;
import org.sunkeeper.analytics.solar.Extraterrestrial;
import org.sunkeeper.analytics.solar.PlaneOfArray;
import org.sunkeeper.analytics.solar.PvPowerModel;

/** Samples together with all that follows from their times and place: days, steps and the sun. */
@Internal
public final class OperatingConditions {
  /** Samples with a poor, a fair and a clear view of the array's health. */
  public static final int LIGHT_BANDS = 3;

  /** Each band under a steady sky, and then each under a broken one. */
  public static final int REGIMES = 2 * LIGHT_BANDS;

  /**
   * Of Meinel's clear sky. With these, measured clear days keep much the same share of it through
   * the year.
   */
  private static final double CLEAR_TRANSMITTANCE = 0.8;

  private static final double CLEAR_BEAM_SHARE = 0.87;
  private static final double CLEAR_DIFFUSE_SHARE = 0.07;

  private static final double ELECTRICAL_WITHIN = 0.06;
  private static final double STEADY_WITHIN = 0.08;
  private static final long STEADY_FOR_MS = Duration.ofMinutes(15).toMillis();

  private final PvArray array;
  private final Location location;
  private final PvPowerModel powerModel;
  private final SampleColumns samples;
  private final Steps steps;
  private final List<Day> days;
  private final double[] sunEast;
  private final double[] sunUp;
  private final double[] sunNorth;
  private final double[] cosIncidence;
  private final double[] clearSkyWm2;
  private final BitSet brokenSky = new BitSet();

  /** The samples from one index up to another, which fall on one date in the site's zone. */
  public record Day(LocalDate date, int from, int to) {
    public IntStream indexes() {
      return IntStream.range(from, to);
    }
  }

  public OperatingConditions(
      PvArray array, Location location, PvPowerModel powerModel, SampleColumns samples) {
    this.array = array;
    this.location = location;
    this.powerModel = powerModel;
    this.samples = samples;
    steps = new Steps(samples.timesMs());
    sunEast = new double[samples.size()];
    sunUp = new double[samples.size()];
    sunNorth = new double[samples.size()];
    cosIncidence = new double[samples.size()];
    clearSkyWm2 = new double[samples.size()];
    Facing facing = array.facing();
    for (int i = 0; i < samples.size(); i++) {
      SunDirection sun = SunDirection.at(location, samples.timesMs()[i]);
      sunEast[i] = sun.east();
      sunUp[i] = sun.up();
      sunNorth[i] = sun.north();
      long timeMs = samples.timesMs()[i];
      cosIncidence[i] = facing.cosAoi(sun);
      clearSkyWm2[i] = facing.sum(sun, normal -> clearSkyWm2(sun, normal, timeMs));
    }
    days = cutIntoDays();
    markBrokenSky();
  }

  private OperatingConditions(OperatingConditions same, SampleColumns samples) {
    this.samples = samples;
    array = same.array;
    location = same.location;
    powerModel = same.powerModel;
    steps = same.steps;
    days = same.days;
    sunEast = same.sunEast;
    sunUp = same.sunUp;
    sunNorth = same.sunNorth;
    cosIncidence = same.cosIncidence;
    clearSkyWm2 = same.clearSkyWm2;
    brokenSky.or(same.brokenSky);
  }

  /** With power and current each multiplied by a factor. NaN makes them unknown. */
  public OperatingConditions scaled(IntToDoubleFunction factor) {
    return new OperatingConditions(
        this,
        new SampleColumns(
            samples.timesMs(),
            each(i -> powerW(i) * factor.applyAsDouble(i)),
            samples.irradianceWm2(),
            samples.moduleC(),
            samples.airC(),
            samples.voltageV(),
            each(i -> currentA(i) * factor.applyAsDouble(i))));
  }

  /**
   * The clear-sky index is compared with the mean of those a quarter of an hour before and after,
   * or at a slower logger's next samples. A wrong tilt or a tracker gives it a trend, but no kink.
   */
  private void markBrokenSky() {
    int before = 0;
    int after = 0;
    for (int i = 1; i + 1 < size(); i++) {
      while (before + 1 < i && timeMs(i) - timeMs(before + 1) >= STEADY_FOR_MS) {
        before++;
      }
      while (after + 1 < size() && timeMs(after) - timeMs(i) < STEADY_FOR_MS) {
        after++;
      }
      if (Math.min(clearSkyWm2[before], clearSkyWm2[after]) >= LIGHT.fair().leastWm2()
          && timeMs(after) - timeMs(before) <= 10 * STEADY_FOR_MS
          && Math.abs(
                  Math.log(
                      clearSkyIndex(i) / Math.sqrt(clearSkyIndex(before) * clearSkyIndex(after))))
              > STEADY_WITHIN) {
        brokenSky.set(before, after + 1);
      }
    }
  }

  /**
   * Under passing clouds, one sensor does not see what falls on a large array, nor a slow logger
   * what falls between its samples.
   */
  public boolean isSkyBroken(int i) {
    return brokenSky.get(i);
  }

  /** The band of light and the state of the sky, as one number. */
  public int regime(int i) {
    return lightBand(i) + (isSkyBroken(i) ? LIGHT_BANDS : 0);
  }

  /** The POA irradiance of any plane under a clear sky. */
  public static double clearSkyWm2(SunDirection sun, SunDirection normal, long timeMs) {
    if (sun.up() <= 0) {
      return 0;
    }
    double extraterrestrialWm2 = Extraterrestrial.dniWm2(timeMs);
    double dniWm2 =
        CLEAR_BEAM_SHARE
            * extraterrestrialWm2
            * ClearSky.meinelTransmittance(sun.up(), CLEAR_TRANSMITTANCE);
    double dhiWm2 = CLEAR_DIFFUSE_SHARE * extraterrestrialWm2 * Math.sqrt(sun.up());
    return new PlaneOfArray(normal.up(), sun.up(), sun.cosineTo(normal))
        .hayDaviesWm2(
            new Decomposition(dniWm2 * sun.up() + dhiWm2, dniWm2, dhiWm2), extraterrestrialWm2);
  }

  private List<Day> cutIntoDays() {
    List<Day> cut = new ArrayList<>();
    Series power = new Series(samples.timesMs(), samples.powerW());
    int from = 0;
    while (from < samples.size()) {
      LocalDate date = location.dateOf(samples.timesMs()[from]);
      long endMs = location.startOf(date.plusDays(1)).toEpochMilli();
      int to = Math.max(from + 1, power.indexFrom(endMs));
      cut.add(new Day(date, from, to));
      from = to;
    }
    return List.copyOf(cut);
  }

  public PvArray array() {
    return array;
  }

  public Location location() {
    return location;
  }

  public PvPowerModel powerModel() {
    return powerModel;
  }

  public Steps steps() {
    return steps;
  }

  public List<Day> days() {
    return days;
  }

  public long[] timesMs() {
    return samples.timesMs().clone();
  }

  public int size() {
    return samples.size();
  }

  public long timeMs(int i) {
    return samples.timesMs()[i];
  }

  public double powerW(int i) {
    return samples.powerW()[i];
  }

  public double irradianceWm2(int i) {
    return samples.irradianceWm2()[i];
  }

  public double clearSkyWm2(int i) {
    return clearSkyWm2[i];
  }

  /** The irradiance as a share of a clear sky's. */
  public double clearSkyIndex(int i) {
    return irradianceWm2(i) / clearSkyWm2[i];
  }

  public double moduleC(int i) {
    return samples.moduleC()[i];
  }

  public double airC(int i) {
    return samples.airC()[i];
  }

  public double voltageV(int i) {
    return samples.voltageV()[i];
  }

  public double currentA(int i) {
    return samples.currentA()[i];
  }

  public double sunEast(int i) {
    return sunEast[i];
  }

  public double sunUp(int i) {
    return sunUp[i];
  }

  public double cosIncidence(int i) {
    return cosIncidence[i];
  }

  public SunDirection sun(int i) {
    return new SunDirection(sunEast[i], sunNorth[i], sunUp[i]);
  }

  /** Weak or glancing light brings shade, reflection and sensor error, so it proves less. */
  public int lightBand(int i) {
    return reaches(i, LIGHT.clear()) ? 2 : reaches(i, LIGHT.fair()) ? 1 : 0;
  }

  private boolean reaches(int i, LightTuning.Band band) {
    return irradianceWm2(i) >= band.leastWm2()
        && cosIncidence[i] >= band.leastCosAoi()
        && sunUp[i] >= band.leastCosZenith();
  }

  public double[] each(IntToDoubleFunction value) {
    double[] values = new double[size()];
    Arrays.setAll(values, value);
    return values;
  }

  /** Whether voltage and current are those of the whole array, as their product shows. */
  public boolean isElectrical(int i) {
    double productW = samples.voltageV()[i] * samples.currentA()[i];
    return samples.voltageV()[i] > 0
        && Math.abs(productW - powerW(i))
            <= ELECTRICAL_WITHIN * Math.max(powerW(i), 0.05 * array.ratedPowerW());
  }

  /** The time that these samples stand for. */
  public long lengthMs(int[] indexes) {
    return Arrays.stream(indexes).mapToLong(steps::spanMs).sum();
  }
}

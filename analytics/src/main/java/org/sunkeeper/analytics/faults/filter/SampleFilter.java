package org.sunkeeper.analytics.faults.filter;

import static org.sunkeeper.analytics.faults.conditions.LightTuning.LIGHT;
import static org.sunkeeper.analytics.faults.filter.FilterTuning.FILTER;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * The first step of Hussain et al. (2020): darkness is sleep, voltage without power is an open
 * circuit, and only the rest is classified. Light stands in where no voltage is measured.
 */
@Internal
public final class SampleFilter {

  /** What the rules make of a sample. */
  public enum Outcome {
    /** It is left to the hidden Markov model. */
    PASSES,
    DARK,
    /** The light is too dim, or a reading is missing or implausible. */
    UNUSABLE,
    NO_POWER,
    /** Its day's power jumps about in steady light. */
    ERRATIC
  }

  private static final double NIGHT_COS_ZENITH = -0.1;

  private final OperatingConditions conditions;
  private final double limitW;
  private final double largestW;
  private final double[] unclippedW;
  private final Witnesses witnesses;
  private final double[] shadeFloor;
  private final Outcome[] outcomes;
  private final Map<LocalDate, SensorCheck> failedChecks;

  public SampleFilter(OperatingConditions conditions, double[] unclippedW, Witnesses witnesses) {
    this.conditions = conditions;
    this.witnesses = witnesses;
    this.unclippedW = unclippedW;
    limitW = Clipping.limitW(conditions, unclippedW);
    double[] producing =
        Arrays.stream(conditions.each(conditions::powerW)).filter(w -> w > 0).toArray();
    // Energy must not vanish because a nameplate was typed too small.
    double usualPeakW = producing.length == 0 ? 0 : Quantiles.of(producing, 0.75);
    largestW = FILTER.largestShare() * (usualPeakW > ratedW() ? 2 * usualPeakW : ratedW());
    outcomes = new Outcome[conditions.size()];
    shadeFloor = new double[conditions.size()];
    failedChecks = SensorCheck.byDay(conditions, unclippedW, witnesses.light());
    for (OperatingConditions.Day day : conditions.days()) {
      boolean failed = failedChecks.containsKey(day.date());
      long noonMs = conditions.location().solarNoonMs(day.date());
      for (int i = day.from(); i < day.to(); i++) {
        shadeFloor[i] =
            witnesses.shade().floor(day.date(), DaySurvey.slotOf(conditions.timeMs(i), noonMs));
        outcomes[i] = decide(i, failed);
      }
    }
    Set<LocalDate> erratic =
        ErraticPower.days(conditions, this::share, i -> passes(i) && !isClipped(i));
    conditions.days().stream()
        .filter(day -> erratic.contains(day.date()))
        .flatMapToInt(OperatingConditions.Day::indexes)
        .filter(this::passes)
        .forEach(i -> outcomes[i] = Outcome.ERRATIC);
  }

  public Witnesses witnesses() {
    return witnesses;
  }

  /** The least share of its power that recurring shade may leave. It is 1 where there is none. */
  public double shadeFloor(int i) {
    return shadeFloor[i];
  }

  public boolean mayBeShaded(int i) {
    return shadeFloor[i] < 1;
  }

  public OperatingConditions conditions() {
    return conditions;
  }

  public Outcome outcome(int i) {
    return outcomes[i];
  }

  public boolean passes(int i) {
    return outcomes[i] == Outcome.PASSES;
  }

  public Optional<SensorCheck> failedCheck(LocalDate date) {
    return Optional.ofNullable(failedChecks.get(date));
  }

  public boolean isClipped(int i) {
    return conditions.powerW(i) >= FILTER.clippedFromShare() * limitW;
  }

  /** NaN for a placeholder such as 65535, which some array could give, but not this one. */
  public double usablePowerW(int i) {
    return Math.abs(conditions.powerW(i)) <= largestW ? conditions.powerW(i) : Double.NaN;
  }

  public double unclippedW(int i) {
    return unclippedW[i];
  }

  /** Measured over expected power. */
  public double share(int i) {
    return conditions.powerW(i) / unclippedW[i];
  }

  /** What the healthy array gives when dirt lets a share of the light through. */
  public double expectedW(int i, double soilingRatio) {
    return Math.min(limitW, unclippedW[i] * soilingRatio);
  }

  private Outcome decide(int i, boolean failedDay) {
    if (isDark(i)) {
      return Outcome.DARK;
    }
    boolean plausible = share(i) <= FILTER.largestShare() && conditions.powerW(i) > -0.1 * ratedW();
    if (failedDay || !(conditions.irradianceWm2(i) >= LIGHT.judgedFromWm2()) || !plausible) {
      return Outcome.UNUSABLE;
    }
    if (share(i) >= FILTER.noPowerShare() * Math.max(0.5, shadeFloor[i])) {
      return Outcome.PASSES;
    }
    // Light in the night, which the array does not feel, is the sensor's.
    return conditions.sunUp(i) < NIGHT_COS_ZENITH ? Outcome.UNUSABLE : Outcome.NO_POWER;
  }

  /** Without power, this tells an open circuit from an outage. */
  public boolean hasVoltage(int i) {
    double presentV = FILTER.presentVPerModule() * conditions.array().modulesPerString();
    return conditions.voltageV(i) >= presentV;
  }

  private boolean isDark(int i) {
    if (conditions.powerW(i) > 0.03 * ratedW()) {
      return false;
    }
    return Double.isNaN(conditions.irradianceWm2(i))
        ? conditions.sunUp(i) < 0
        : conditions.irradianceWm2(i) < LIGHT.darkBelowWm2()
            && conditions.sunUp(i) < FILTER.duskCosZenith();
  }

  private double ratedW() {
    return conditions.array().ratedPowerW();
  }

  /** For each sample, the share of its peers' power that the array has always kept to, or 1. */
  public double[] peerShares() {
    double[] shares = new double[conditions.size()];
    conditions
        .days()
        .forEach(
            day -> Arrays.fill(shares, day.from(), day.to(), witnesses.peers().share(day.date())));
    return shares;
  }
}

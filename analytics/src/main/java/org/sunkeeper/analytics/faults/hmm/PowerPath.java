package org.sunkeeper.analytics.faults.hmm;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.faults.filter.SampleWindow;

/**
 * The class, confidence and soiling ratio that the likeliest path gives each sample that passed the
 * filter.
 */
@Internal
public final class PowerPath {
  /** Confidence weighs the evidence of this long before and after a sample. */
  private static final long CONFIDENCE_WINDOW_MS = Duration.ofMinutes(30).toMillis();

  private final OperatingConditions conditions;
  private final Emissions emissions;
  private final Evidence observed;
  private final int[] classes;
  private final float[] confidence;
  private final double[] soilingRatio;
  private final Map<LocalDate, HiddenState> ends = new HashMap<>();

  /**
   * What the path has to explain, by the sample's index.
   *
   * @param share of the expected power
   * @param markedClass the index of the class that a person gave it, or -1
   */
  public record Evidence(IntToDoubleFunction share, IntUnaryOperator markedClass) {}

  /** Decodes a span, going on from where an earlier one ended, if there is one. */
  public PowerPath(
      SampleFilter filter,
      CellTemperatureModel temperature,
      Emissions emissions,
      Evidence observed,
      @Nullable HiddenState start) {
    this.emissions = emissions;
    this.observed = observed;
    conditions = filter.conditions();
    classes = new int[conditions.size()];
    confidence = new float[conditions.size()];
    soilingRatio = new double[conditions.size()];

    List<ViterbiDecoder.Observed> days =
        conditions.days().stream()
            .map(day -> observe(filter, temperature, day))
            .filter(day -> !day.observations().isEmpty())
            .toList();
    List<ViterbiDecoder.Decoded> path =
        new ViterbiDecoder(emissions, TransitionCosts.with(temperature)).decode(days, start);
    for (int day = 0; day < days.size(); day++) {
      ends.put(days.get(day).date(), follow(days.get(day), path.get(day)));
    }
    double ratio = start == null ? 1 : start.soilingRatio();
    for (OperatingConditions.Day day : conditions.days()) {
      ratio = endOf(day.date()).map(HiddenState::soilingRatio).orElse(ratio);
      Arrays.fill(soilingRatio, day.from(), day.to(), ratio);
    }
  }

  /** Of a sample that passed the filter. */
  public int classIndex(int i) {
    return classes[i];
  }

  public float confidence(int i) {
    return confidence[i];
  }

  /** A day on which none passed keeps that of the day before. */
  public double soilingRatio(int i) {
    return soilingRatio[i];
  }

  /** Empty for a day on which no sample passed the filter. */
  public Optional<HiddenState> endOf(LocalDate date) {
    return Optional.ofNullable(ends.get(date));
  }

  private ViterbiDecoder.Observed observe(
      SampleFilter filter, CellTemperatureModel temperature, OperatingConditions.Day day) {
    List<Observation> observations = new ArrayList<>();
    for (SampleWindow window : SampleWindow.of(filter, day)) {
      int middle = window.middle();
      int regime =
          conditions.regime(middle)
              - (temperature.covers(conditions, middle) ? 0 : conditions.lightBand(middle));
      observations.add(
          Observation.of(
              window,
              observed.share,
              filter.shadeFloor(middle),
              regime,
              observed.markedClass.applyAsInt(middle)));
    }
    return new ViterbiDecoder.Observed(day.date(), observations);
  }

  private HiddenState follow(ViterbiDecoder.Observed day, ViterbiDecoder.Decoded decoded) {
    List<Observation> observations = day.observations();
    int[] indexes = decoded.classes();
    for (int observation = 0; observation < observations.size(); observation++) {
      float sureness = confidenceAt(observations, observation, decoded);
      for (int i : observations.get(observation).samples()) {
        classes[i] = indexes[observation];
        confidence[i] = sureness;
      }
      if (observation > 0 && indexes[observation] != indexes[observation - 1]) {
        placeChange(
            observations.get(observation - 1),
            observations.get(observation),
            indexes[observation - 1],
            indexes[observation],
            decoded);
      }
    }
    return new HiddenState(
        day.date(), indexes[indexes.length - 1], TransitionCosts.ratioOf(decoded.ratioStep()));
  }

  /**
   * A fast logger has many samples in a window: moves a change of class to the likeliest of them.
   */
  private void placeChange(
      Observation before,
      Observation after,
      int oldClass,
      int newClass,
      ViterbiDecoder.Decoded decoded) {
    int[] samples =
        IntStream.concat(Arrays.stream(before.samples()), Arrays.stream(after.samples())).toArray();
    if (samples.length == 2) {
      return;
    }
    float[] grid = emissions.grid(after.regime());
    int change = 0;
    double gain = 0;
    double bestGain = 0;
    for (int at = 0; at < samples.length; at++) {
      int share = Emissions.stepsOf(Math.log(observed.share.applyAsDouble(samples[at])));
      gain +=
          grid[
                  Emissions.nearest(
                      emissions.cell(share, oldClass, decoded.ratioStep()), after.slackSteps())]
              - grid[
                  Emissions.nearest(
                      emissions.cell(share, newClass, decoded.ratioStep()), after.slackSteps())];
      if (gain > bestGain) {
        bestGain = gain;
        change = at + 1;
      }
    }
    for (int at = 0; at < samples.length; at++) {
      classes[samples[at]] = at < change ? oldClass : newClass;
    }
  }

  /** The probability of the path's class, from the observations around this one that share it. */
  private float confidenceAt(
      List<Observation> observations, int observation, ViterbiDecoder.Decoded decoded) {
    int[] indexes = decoded.classes();
    long timeMs = conditions.timeMs(observations.get(observation).samples()[0]);
    double[] evidence = new double[emissions.classCount()];
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int other = direction < 0 ? observation : observation + 1;
          other >= 0
              && other < observations.size()
              && indexes[other] == indexes[observation]
              && Math.abs(conditions.timeMs(observations.get(other).samples()[0]) - timeMs)
                  <= CONFIDENCE_WINDOW_MS;
          other += direction) {
        for (int index = 0; index < evidence.length; index++) {
          evidence[index] +=
              observations.get(other).evidence(emissions, index, decoded.ratioStep());
        }
      }
    }
    double chosen = evidence[indexes[observation]];
    return (float) (1 / Arrays.stream(evidence).map(other -> Math.exp(other - chosen)).sum());
  }
}

package org.sunkeeper.analytics.faults;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.expected.ExpectedPower;
import org.sunkeeper.analytics.faults.expected.ModelledPower;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.faults.filter.Witnesses;
import org.sunkeeper.analytics.faults.hmm.Emissions;
import org.sunkeeper.analytics.faults.hmm.HiddenState;
import org.sunkeeper.analytics.faults.hmm.PowerPath;
import org.sunkeeper.analytics.faults.voltage.ExpectedVoltage;
import org.sunkeeper.analytics.faults.voltage.VoltagePath;

/** Takes one array's samples through the steps, in their order. */
record Classifier(
    PvPlant plant,
    @Nullable ExpectedPower expectedPower,
    @Nullable ExpectedVoltage expectedVoltage,
    FaultClasses classes,
    Emissions emissions) {

  /** An underperformance is measured anew each day, and a person's figure may be this far off. */
  private static final int RECOUNTED_FROM_PERCENT = 5;

  Classification classify(
      OperatingConditions conditions,
      Witnesses witnesses,
      List<MarkedSpan> marks,
      @Nullable PathState start) {
    CellTemperatureModel temperature =
        expectedPower == null
            ? CellTemperatureModel.bestFor(conditions)
            : expectedPower.temperature();
    double[] expectedW =
        expectedPower == null
            ? ModelledPower.powerW(conditions, temperature)
            : expectedPower.powerW(conditions);
    SampleFilter filter = new SampleFilter(conditions, expectedW, witnesses);
    // An answer overrules the path and does not steer it, or the ratio would take the loss for
    // dirt.
    List<MarkedSpan> steering = marks.stream().filter(mark -> !mark.ofEpisode()).toList();
    Supplier<Classification> byPower =
        () ->
            decode(
                filter,
                temperature,
                VoltagePath.unknown(filter, temperature),
                steering,
                marks,
                start);
    if (IntStream.range(0, conditions.size())
        .noneMatch(i -> conditions.isElectrical(i) && filter.passes(i))) {
      return byPower.get();
    }
    double smallestLoss =
        Math.min(classes.smallestFault().lossShare(plant.array()), FaultClasses.ROUGH_RESOLUTION);
    // Until it is trained, the healthy voltage comes from these very days, or else the datasheet.
    return Optional.ofNullable(expectedVoltage)
        .or(() -> byPower.get().healthyVoltage())
        .or(this::datasheetVoltage)
        .map(expected -> VoltagePath.decode(filter, temperature, expected, smallestLoss))
        .map(voltage -> decode(filter, temperature, voltage, steering, marks, start))
        .orElseGet(byPower);
  }

  /** The steps after the voltage's: the hidden Markov model, the diagnosis, and people's marks. */
  Classification decode(
      SampleFilter filter,
      CellTemperatureModel temperature,
      VoltagePath voltage,
      List<MarkedSpan> steering,
      List<MarkedSpan> marks,
      @Nullable PathState start) {
    @Nullable MarkedSpan[] marked = MarkedSpan.at(marks, filter.conditions().timesMs());
    PowerPath path =
        new PowerPath(
            filter,
            temperature,
            emissions,
            evidence(filter, voltage, MarkedSpan.at(steering, filter.conditions().timesMs())),
            start == null
                ? null
                : new HiddenState(
                    start.date(), classes.nearest(start.faultClass()), start.soilingRatio()));
    Diagnosis diagnosis =
        new Diagnosis(filter, voltage, path, SampleClasses.decoded(filter, path, classes));
    IntToDoubleFunction share = i -> filter.share(i) / path.soilingRatio(i);
    SampleClasses clear =
        PassingClouds.forgiven(filter, share, emissions.cloudDeviation(), diagnosis.classes());
    SampleClasses held = ModelMisfit.forgiven(filter, share, clear);
    SampleClasses named = Starts.named(filter, true, Snow.named(filter, share, true, held));
    SampleClasses read = LossSizes.supported(filter, share, named);
    SampleClasses settled = read.settledBy(marked);
    return new Classification(
        filter,
        temperature,
        voltage,
        path,
        settled,
        i -> marked[i] != null,
        i ->
            !settled.at(i).cause().equals(read.at(i).cause())
                || Math.abs(settled.at(i).count() - read.at(i).count()) > RECOUNTED_FROM_PERCENT,
        ends(filter.conditions(), path, start));
  }

  /** The path has to explain all but what the voltage does, unless a person has said more. */
  private PowerPath.Evidence evidence(
      SampleFilter filter, VoltagePath voltage, @Nullable MarkedSpan[] marked) {
    return new PowerPath.Evidence(
        i -> filter.share(i) / (sizedClass(marked[i]).isPresent() ? 1 : voltage.explained(i)),
        i -> sizedClass(marked[i]).map(classes::nearest).orElse(-1));
  }

  private static Optional<FaultClass> sizedClass(@Nullable MarkedSpan mark) {
    return Optional.ofNullable(mark)
        .map(MarkedSpan::faultClass)
        .filter(given -> given.isSized() && !given.isWithoutPower());
  }

  private Map<LocalDate, PathState> ends(
      OperatingConditions conditions, PowerPath path, @Nullable PathState start) {
    Map<LocalDate, PathState> ends = new HashMap<>();
    PathState state = start;
    for (OperatingConditions.Day day : conditions.days()) {
      state =
          path.endOf(day.date())
              .map(
                  end ->
                      new PathState(end.date(), classes.get(end.classIndex()), end.soilingRatio()))
              .orElse(state);
      if (state != null) {
        ends.put(day.date(), state);
      }
    }
    return Map.copyOf(ends);
  }

  private Optional<ExpectedVoltage> datasheetVoltage() {
    return plant.datasheet().vmpV().stream()
        .mapToObj(vmpV -> ExpectedVoltage.ofDatasheet(vmpV * plant.array().modulesPerString()))
        .findFirst();
  }
}

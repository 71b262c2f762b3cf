package org.sunkeeper.analytics.faults;

import static org.sunkeeper.analytics.faults.TrainingTuning.TRAINING;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.expected.ModelledPower;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.faults.filter.Witnesses;
import org.sunkeeper.analytics.models.Quantiles;

/** An array's past, split by time into days to learn from and later days to be scored on. */
public final class History {
  public static final int DAYS_NEEDED = 14;

  final PvPlant plant;

  /** Without the losses that are known otherwise, such as curtailment. */
  final PvSamples samples;

  final OperatingConditions conditions;
  final List<MarkedSpan> marks;
  final CellTemperatureModel temperature;

  final Witnesses witnesses;
  private final SampleFilter filter;
  private final List<OperatingConditions.Day> usable;

  public History(PvPlant plant, PvSamples samples, List<MarkedSpan> marks) {
    this(plant, samples, marks, Witnesses::of);
  }

  /** With what is known beyond these samples. */
  @Internal
  public History(PvPlant plant, PvSamples samples, List<MarkedSpan> marks, Witnesses witnesses) {
    this(plant, samples, marks, conditions -> witnesses);
  }

  private History(
      PvPlant plant,
      PvSamples samples,
      List<MarkedSpan> marks,
      Function<OperatingConditions, Witnesses> witnessesOf) {
    this.marks = marks;
    this.plant = plant;
    PvSamples thinned = samples.thinned();
    OperatingConditions measured = plant.conditions(thinned);
    witnesses = witnessesOf.apply(measured);
    conditions = new KnownLosses(measured, witnesses).rest();
    this.samples =
        thinned
            .withPower(conditions.each(conditions::powerW))
            .withElectrical(thinned.voltageV(), conditions.each(conditions::currentA));
    temperature = CellTemperatureModel.bestFor(conditions);

    filter = new SampleFilter(conditions, ModelledPower.powerW(conditions, temperature), witnesses);
    usable =
        conditions.days().stream()
            .filter(day -> bright(day).count() >= TRAINING.samplesForADay())
            .toList();
  }

  /** The days with enough sun and power to learn from. */
  public int usableDays() {
    return usable.size();
  }

  public LocalDate firstDate() {
    return learned().get(0).date();
  }

  public LocalDate firstHeldOutDate() {
    return heldOut().get(0).date();
  }

  public LocalDate lastDate() {
    return usable.get(usable.size() - 1).date();
  }

  List<OperatingConditions.Day> learned() {
    int end = usable.size() - heldOut().size();
    return usable.subList(Math.max(0, end - TRAINING.mostLearnedDays()), end);
  }

  List<OperatingConditions.Day> heldOut() {
    int days = Math.min(TRAINING.mostHeldOutDays(), (usable.size() + 4) / 5);
    return usable.subList(usable.size() - days, usable.size());
  }

  long heldOutFromMs() {
    return conditions.timeMs(heldOut().get(0).from());
  }

  /**
   * The best level that the array kept for a week before the held-out days, as a share of the PV
   * power model's.
   */
  public double bestLevel() {
    double[] levels =
        usable.subList(0, usable.size() - heldOut().size()).stream()
            .mapToDouble(day -> level(bright(day)))
            .toArray();
    double best = 0;
    for (int from = 0; from + TRAINING.sustainedDays() <= levels.length; from++) {
      best =
          Math.max(
              best,
              Quantiles.median(Arrays.copyOfRange(levels, from, from + TRAINING.sustainedDays())));
    }
    // A week far above both the model and the rest is a dirty irradiance sensor.
    return Math.min(best, Math.max(TRAINING.usualHighestLevel(), Quantiles.of(levels, 0.75)));
  }

  /** Whether the array has always given so little that it was more likely faulty from the start. */
  public boolean wasNeverHealthy() {
    return Double.isNaN(markedHealthyLevel()) && bestLevel() < TRAINING.lowestHealthyLevel();
  }

  /** The level that stands for "nothing out". A span marked healthy vouches for a low one. */
  double healthyLevel() {
    double best = bestLevel();
    return best >= TRAINING.lowestHealthyLevel() || !wasNeverHealthy() ? best : 1;
  }

  private double markedHealthyLevel() {
    @Nullable MarkedSpan[] marked = MarkedSpan.at(marks, samples.timesMs());
    return level(
        usable.stream()
            .flatMapToInt(this::bright)
            .filter(i -> marked[i] != null && marked[i].isHealthy()));
  }

  private double level(IntStream indexes) {
    return Quantiles.median(indexes.mapToDouble(filter::share).toArray());
  }

  private IntStream bright(OperatingConditions.Day day) {
    return day.indexes()
        .filter(
            i ->
                filter.passes(i)
                    && !filter.isClipped(i)
                    && !filter.mayBeShaded(i)
                    && conditions.irradianceWm2(i) >= TRAINING.brightFromWm2());
  }
}

package org.sunkeeper.analytics.faults;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The class, confidence and soiling ratio of every sample: the gate, then the decoded path. */
final class Judgement {
  /** Confidence weighs the evidence of this long before and after a sample. */
  private static final long CONFIDENCE_WINDOW_MS = Duration.ofMinutes(30).toMillis();

  final Gate gate;
  final Thermometer thermometer;
  final VoltagePath voltage;
  final FaultClass[] classes;
  final float[] confidence;
  final double[] soilingRatio;

  /** The path at the end of each day, from the first day that it could be placed. */
  final Map<LocalDate, PathState> ends = new HashMap<>();

  /** The samples at which an inverter held the power back, below any limit that is known. */
  final BitSet heldBack = new BitSet();

  private final Scene scene;
  private final Likelihoods likelihoods;
  private final @Nullable MarkedSpan[] marked;

  Judgement(
      Gate gate,
      Likelihoods likelihoods,
      Thermometer thermometer,
      VoltagePath voltage,
      List<MarkedSpan> marks,
      @Nullable PathState start) {
    this.voltage = voltage;
    this.gate = gate;
    this.thermometer = thermometer;
    this.likelihoods = likelihoods;
    scene = gate.scene;
    marked = MarkedSpan.at(marks, scene.samples.timesMs());
    classes = new FaultClass[scene.size()];
    confidence = new float[scene.size()];
    soilingRatio = new double[scene.size()];

    List<PathDecoder.Observed> observed = observe();
    List<PathDecoder.Decoded> path =
        new PathDecoder(likelihoods, PathPrices.with(thermometer)).decode(observed, start);
    PathState state = start;
    int next = 0;
    for (Scene.Day day : scene.days) {
      if (next < observed.size() && observed.get(next).date().equals(day.date())) {
        state = follow(observed.get(next), path.get(next));
        next++;
      }
      if (state != null) {
        ends.put(day.date(), state);
      }
      Arrays.fill(soilingRatio, day.from(), day.to(), state == null ? 1 : state.soilingRatio());
    }
    applyGate();
    if (voltage.isKnown()) {
      Diagnosis.rename(this);
    }
    MarkedSpan.apply(marked, classes, confidence);
  }

  boolean isMarked(int i) {
    return marked[i] != null;
  }

  /** What the path has to explain: all but what the voltage does, unless a person has said more. */
  private double share(int i) {
    return gate.share(i) / (isSized(i) ? 1 : voltage.explained[i]);
  }

  private boolean isSized(int i) {
    MarkedSpan mark = marked[i];
    return mark != null
        && mark.faultClass().isSized()
        && !mark.faultClass().state().isWithoutPower();
  }

  private List<PathDecoder.Observed> observe() {
    IntUnaryOperator bandOf = i -> thermometer.covers(scene, i) ? scene.lightBand(i) : 0;
    IntUnaryOperator markedClassOf =
        i -> {
          MarkedSpan mark = marked[i];
          return mark == null || !isSized(i) ? -1 : likelihoods.classes.nearest(mark.faultClass());
        };
    return scene.days.stream()
        .map(
            day ->
                new PathDecoder.Observed(
                    day.date(), Slot.of(gate, day, this::share, bandOf, markedClassOf)))
        .filter(day -> !day.slots().isEmpty())
        .toList();
  }

  private PathState follow(PathDecoder.Observed day, PathDecoder.Decoded decoded) {
    List<Slot> slots = day.slots();
    int[] indexes = decoded.classes();
    for (int slot = 0; slot < slots.size(); slot++) {
      float sureness = confidenceAt(slots, slot, decoded);
      for (int i : slots.get(slot).samples()) {
        classes[i] = likelihoods.classes.get(indexes[slot]);
        confidence[i] = sureness;
      }
      if (slot > 0 && indexes[slot] != indexes[slot - 1]) {
        placeChange(
            slots.get(slot - 1), slots.get(slot), indexes[slot - 1], indexes[slot], decoded);
      }
    }
    return new PathState(
        day.date(),
        likelihoods.classes.get(indexes[indexes.length - 1]),
        PathPrices.ratioOf(decoded.ratioStep()));
  }

  /** A fast logger has many samples in a slot: moves a change of class to the likeliest of them. */
  private void placeChange(
      Slot before, Slot after, int oldClass, int newClass, PathDecoder.Decoded decoded) {
    int[] samples =
        IntStream.concat(Arrays.stream(before.samples()), Arrays.stream(after.samples())).toArray();
    if (samples.length == 2) {
      return;
    }
    float[] grid = likelihoods.grid(after.band(), after.clipped());
    int change = 0;
    double gain = 0;
    double bestGain = 0;
    for (int at = 0; at < samples.length; at++) {
      int share = Likelihoods.stepsOf(Math.log(share(samples[at])));
      gain +=
          grid[likelihoods.cell(share, oldClass, decoded.ratioStep())]
              - grid[likelihoods.cell(share, newClass, decoded.ratioStep())];
      if (gain > bestGain) {
        bestGain = gain;
        change = at + 1;
      }
    }
    for (int at = 0; at < samples.length; at++) {
      classes[samples[at]] = likelihoods.classes.get(at < change ? oldClass : newClass);
    }
  }

  /** The probability of the path's class, from the slots around this one that share it. */
  private float confidenceAt(List<Slot> slots, int slot, PathDecoder.Decoded decoded) {
    int[] indexes = decoded.classes();
    long timeMs = scene.timeMs(slots.get(slot).samples()[0]);
    double[] evidence = new double[likelihoods.classes.size()];
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int other = direction < 0 ? slot : slot + 1;
          other >= 0
              && other < slots.size()
              && indexes[other] == indexes[slot]
              && Math.abs(scene.timeMs(slots.get(other).samples()[0]) - timeMs)
                  <= CONFIDENCE_WINDOW_MS;
          other += direction) {
        for (int index = 0; index < evidence.length; index++) {
          evidence[index] += slots.get(other).evidence(likelihoods, index, decoded.ratioStep());
        }
      }
    }
    double chosen = evidence[indexes[slot]];
    return (float) (1 / Arrays.stream(evidence).map(other -> Math.exp(other - chosen)).sum());
  }

  private void applyGate() {
    for (int i = 0; i < classes.length; i++) {
      FaultClass decided = gate.decided(i);
      if (decided != null) {
        classes[i] = decided;
        confidence[i] = decided.state() == State.NOT_JUDGED ? 0 : 1;
      }
    }
  }
}

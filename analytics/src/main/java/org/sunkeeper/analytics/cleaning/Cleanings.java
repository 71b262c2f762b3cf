package org.sunkeeper.analytics.cleaning;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.sunkeeper.analytics.washes.Wash;

/** Joins washes seen, people's labels and steps in performance into one list of cleanings. */
final class Cleanings {
  /** Weather moves a good model's level by nearly this much from one week to the next. */
  private static final double LEAST_STEP = 0.014;

  private static final double STEP_DEVIATIONS = 4;
  private static final double LEAST_EXPECTED_STEP = 0.01;
  private static final double EXPECTED_STEP_DEVIATIONS = 3;

  /** A later model may place the same step a day earlier or later. */
  private static final long SAME_STEP_WITHIN_MS = Duration.ofHours(37).toMillis();

  private static final long HALF_A_DAY_MS = Duration.ofHours(12).toMillis();

  /** Only a person makes a cleaning certain. */
  private static final double SUREST = 0.99;

  private final Evidence evidence;
  private final List<Rain.Spell> rains;
  private final List<Cleaning> cleanings;
  private final Map<Integer, LocalDate> dateByInterval = new HashMap<>();

  Cleanings(Evidence evidence, Sawtooth sawtooth, List<Cleaning> witnessed) {
    this.evidence = evidence;
    rains = evidence.rain().spells();
    cleanings = new ArrayList<>(witnessed);
    for (int at = 1; at < sawtooth.intervals.size(); at++) {
      int interval = at;
      if (sawtooth.keepsBaseline(at)) {
        add(sawtooth.stepBefore(at), sawtooth.speaksForItself(at))
            .ifPresent(timeMs -> dateByInterval.put(interval, evidence.location().dateOf(timeMs)));
      }
    }
  }

  /** The washes that no one has rejected, and what people have added. */
  static List<Cleaning> witnessed(Evidence evidence) {
    List<Cleaning> cleanings = new ArrayList<>();
    List<Label> unmatched = new ArrayList<>(evidence.labels());
    for (Wash wash : evidence.washes()) {
      List<Label> about =
          evidence.labels().stream()
              .filter(label -> Math.abs(label.timeMs() - wash.timeMs()) <= Wash.SAME_WITHIN_MS)
              .toList();
      unmatched.removeAll(about);
      if (about.stream().allMatch(Label::cleaning)) {
        cleanings.add(
            new Cleaning(
                wash.timeMs(),
                about.isEmpty() ? Cleaning.Cause.MANUAL : about.get(0).cause(),
                Cleaning.Method.SIGNATURE,
                about.isEmpty() ? Math.min(SUREST, wash.confidence()) : 1,
                null,
                !about.isEmpty()));
      }
    }
    List<Label> added = unmatched.stream().filter(Label::cleaning).toList();
    // A step has only its day. Once a time near it is known, that is the same cleaning.
    List<Long> timedMs =
        Stream.concat(cleanings.stream().map(Cleaning::timeMs), added.stream().map(Label::timeMs))
            .filter(timeMs -> !isOfADay(evidence, timeMs))
            .toList();
    added.stream()
        .filter(
            label ->
                !isOfADay(evidence, label.timeMs())
                    || timedMs.stream()
                        .noneMatch(
                            timeMs ->
                                Math.abs(timeMs - label.timeMs() - HALF_A_DAY_MS)
                                    <= SAME_STEP_WITHIN_MS))
        .forEach(
            label ->
                cleanings.add(
                    new Cleaning(
                        label.timeMs(), label.cause(), Cleaning.Method.REPORTED, 1, null, true)));
    return cleanings;
  }

  private static boolean isOfADay(Evidence evidence, long timeMs) {
    return evidence.location().startOf(evidence.location().dateOf(timeMs)).toEpochMilli() == timeMs;
  }

  /** One that was confirmed at the time that the step was given is known from the step. */
  private Cleaning shownBy(Cleaning known, Cleaning.Recovery recovery) {
    boolean confirmedStep =
        known.method() == Cleaning.Method.REPORTED
            && (isOfADay(evidence, known.timeMs())
                || evidence.ordersDoneMs().contains(known.timeMs()));
    return confirmedStep
        ? new Cleaning(
            known.timeMs(),
            known.cause(),
            Cleaning.Method.RECOVERY,
            known.confidence(),
            recovery,
            known.confirmed())
        : known.with(recovery);
  }

  /** Returns the time of the cleaning that a step shows, if it shows one. */
  private Optional<Long> add(Step step, boolean speaksForItself) {
    if (!step.risesBy(LEAST_EXPECTED_STEP, EXPECTED_STEP_DEVIATIONS)) {
      return Optional.empty();
    }
    Cleaning.Recovery recovery = new Cleaning.Recovery(step.before(), step.after());
    Optional<Cleaning> known =
        cleanings.stream()
            .filter(one -> one.recovery() == null && isNear(step, one.timeMs()))
            .min(Comparator.comparing(one -> Math.abs(one.timeMs() - startMs(step.days().last()))));
    if (known.isPresent()) {
      cleanings.set(cleanings.indexOf(known.get()), shownBy(known.get(), recovery));
      return known.map(Cleaning::timeMs);
    }
    Optional<Cleaning> found =
        explain(step, recovery, speaksForItself).filter(one -> !isRejected(one.timeMs()));
    found.ifPresent(this::addOrExtend);
    return found.map(Cleaning::timeMs);
  }

  private Optional<Cleaning> explain(
      Step step, Cleaning.Recovery recovery, boolean speaksForItself) {
    double confidence =
        Math.min(SUREST, 1 - Math.pow(0.5, step.size() / step.error() / EXPECTED_STEP_DEVIATIONS));
    BiFunction<Long, Cleaning.Cause, Cleaning> at =
        (timeMs, cause) ->
            new Cleaning(timeMs, cause, Cleaning.Method.RECOVERY, confidence, recovery, false);
    Optional<Rain.Spell> rain =
        rains.stream()
            .filter(spell -> spell.days().overlaps(step.days().widenedBy(1)))
            .max(Comparator.comparing(Rain.Spell::mm));
    Optional<Long> order =
        evidence.ordersDoneMs().stream().filter(timeMs -> isNear(step, timeMs)).findFirst();
    if (order.isPresent() && rain.filter(spell -> spell.mm() >= Rain.WASHES_FROM_MM).isEmpty()) {
      return Optional.of(at.apply(order.get(), Cleaning.Cause.MANUAL));
    }
    if (rain.isPresent()) {
      return Optional.of(at.apply(startMs(rain.get().days().first()), Cleaning.Cause.RAIN));
    }
    return speaksForItself && step.risesBy(LEAST_STEP, STEP_DEVIATIONS)
        ? Optional.of(
            at.apply(
                startMs(step.days().last()),
                evidence.rain().covers(step.days())
                    ? Cleaning.Cause.MANUAL
                    : Cleaning.Cause.UNKNOWN))
        : Optional.empty();
  }

  /** One rain, or a wash that takes a few days, may show as several steps. */
  private void addOrExtend(Cleaning found) {
    Cleaning last = cleanings.isEmpty() ? null : cleanings.get(cleanings.size() - 1);
    if (last != null
        && last.recovery() != null
        && found.recovery() != null
        && Math.abs(found.timeMs() - last.timeMs()) <= 2 * SAME_STEP_WITHIN_MS) {
      cleanings.set(
          cleanings.size() - 1,
          last.with(new Cleaning.Recovery(last.recovery().before(), found.recovery().after())));
    } else {
      cleanings.add(found);
    }
  }

  boolean isRejected(long timeMs) {
    return evidence.labels().stream()
        .anyMatch(
            label -> !label.cleaning() && Math.abs(label.timeMs() - timeMs) <= SAME_STEP_WITHIN_MS);
  }

  /** The day of a wash is half dirty and half clean, so the step may be found a day off. */
  private boolean isNear(Step step, long timeMs) {
    return step.days().widenedBy(1).contains(evidence.location().dateOf(timeMs));
  }

  private long startMs(LocalDate date) {
    return evidence.location().startOf(date).toEpochMilli();
  }

  Optional<LocalDate> dateOfStepBefore(int interval) {
    return Optional.ofNullable(dateByInterval.get(interval));
  }

  /** For a finished order that the data neither shows nor denies. */
  void addReported(long timeMs, double confidence) {
    cleanings.add(
        new Cleaning(
            timeMs, Cleaning.Cause.MANUAL, Cleaning.Method.REPORTED, confidence, null, false));
  }

  List<Cleaning> all() {
    return cleanings.stream().sorted(Comparator.comparing(Cleaning::timeMs)).toList();
  }
}

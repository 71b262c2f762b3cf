package org.sunkeeper.analytics.cleaning;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;

/** Holds finished work orders against the data. */
final class Verification {
  private static final int DAYS_NEEDED_AFTER = 3;
  private static final int DAYS_COMPARED = 7;

  /** After this long, dirt has gathered again and hides whatever was done. */
  private static final int LONGEST_WAIT_DAYS = 14;

  private static final double LEAST_SHOWN = 0.02;
  private static final double SHOWN_DEVIATIONS = 4;
  private static final double REPORTED_CONFIDENCE = 0.5;

  private final Evidence evidence;
  private final Sawtooth sawtooth;
  private final List<SoilingDay> days;
  private final Cleanings cleanings;
  private final List<Cleaning> found;

  Verification(Evidence evidence, Sawtooth sawtooth, List<SoilingDay> days, Cleanings cleanings) {
    this.evidence = evidence;
    this.sawtooth = sawtooth;
    this.days = days;
    this.cleanings = cleanings;
    found = cleanings.all();
  }

  List<Verdict> run() {
    return evidence.ordersDoneMs().stream().map(this::verdict).toList();
  }

  private Verdict verdict(long doneMs) {
    LocalDate date = dateOf(doneMs);
    List<Cleaning> near =
        found.stream()
            .filter(one -> new Days(date, date).widenedBy(1).contains(dateOf(one.timeMs())))
            .toList();
    Optional<Cleaning> shown =
        near.stream()
            .filter(one -> one.cause() != Cleaning.Cause.RAIN)
            .filter(one -> one.recovery() != null || one.method() == Cleaning.Method.SIGNATURE)
            .max(Comparator.comparing(one -> one.recovery() != null));
    if (shown.isPresent()) {
      return new Verdict(Verdict.Outcome.VERIFIED, regainedKwh(shown.get()));
    }
    Verdict.Outcome outcome =
        near.isEmpty() && cleanings.isRejected(doneMs) ? Verdict.Outcome.NOT_SEEN : unshown(date);
    if (outcome != Verdict.Outcome.NOT_SEEN && near.isEmpty()) {
      cleanings.addReported(doneMs, REPORTED_CONFIDENCE);
    }
    return new Verdict(outcome, null);
  }

  private Verdict.Outcome unshown(LocalDate date) {
    if (evidence.days().stream().noneMatch(Performance::isMeasured)) {
      return byWatching(date);
    }
    Levels levels = sawtooth.levels;
    long day = date.toEpochDay();
    int[] after = indexes(day + 1, day + LONGEST_WAIT_DAYS);
    int[] before = indexes(day - LONGEST_WAIT_DAYS, day - 1);
    if (after.length < DAYS_NEEDED_AFTER) {
      return waitsOn(date, LONGEST_WAIT_DAYS)
          ? Verdict.Outcome.PENDING
          : Verdict.Outcome.TOO_SMALL_TO_TELL;
    }
    if (before.length < DAYS_NEEDED_AFTER) {
      return Verdict.Outcome.TOO_SMALL_TO_TELL;
    }
    int[] justAfter = Arrays.copyOf(after, Math.min(after.length, DAYS_COMPARED));
    double error =
        1 / Math.sqrt(Arrays.stream(justAfter).mapToDouble(i -> levels.weights[i]).sum());
    double dirt = 1 - ratio(levels.days[before[before.length - 1]]);
    double dirtLeft = 1 - ratio(levels.days[after[0]]);
    if (dirt >= Math.max(LEAST_SHOWN, SHOWN_DEVIATIONS * error) && dirtLeft > dirt / 2) {
      return Verdict.Outcome.NOT_SEEN;
    }
    return dirt >= LEAST_SHOWN
            && dirtLeft > dirt / 2
            && after.length < DAYS_COMPARED
            && waitsOn(date, LONGEST_WAIT_DAYS)
        ? Verdict.Outcome.PENDING
        : Verdict.Outcome.TOO_SMALL_TO_TELL;
  }

  /** Without a soiling ratio, only the wash itself can show. */
  private Verdict.Outcome byWatching(LocalDate date) {
    if (waitsOn(date, 0)) {
      return Verdict.Outcome.PENDING;
    }
    return evidence.watched().contains(date)
        ? Verdict.Outcome.NOT_SEEN
        : Verdict.Outcome.TOO_SMALL_TO_TELL;
  }

  private boolean waitsOn(LocalDate date, int longestDays) {
    List<Performance> all = evidence.days();
    return all.isEmpty() || !all.get(all.size() - 1).date().isAfter(date.plusDays(longestDays));
  }

  private int[] indexes(long firstDay, long lastDay) {
    long[] measured = sawtooth.levels.days;
    return IntStream.range(0, measured.length)
        .filter(i -> measured[i] >= firstDay && measured[i] <= lastDay)
        .toArray();
  }

  private double ratio(long day) {
    return sawtooth.ratio(sawtooth.intervalAt(day), day);
  }

  /** The dirt that it took away would have stayed until the next cleaning. */
  private @Nullable Double regainedKwh(Cleaning cleaning) {
    Cleaning.Recovery recovery = cleaning.recovery();
    if (recovery == null) {
      return null;
    }
    LocalDate next =
        found.stream()
            .filter(one -> one.timeMs() > cleaning.timeMs() && one.recovery() != null)
            .map(one -> dateOf(one.timeMs()))
            .findFirst()
            .orElse(LocalDate.MAX);
    return (recovery.after() - recovery.before())
        * days.stream()
            .filter(
                day -> day.date().isAfter(dateOf(cleaning.timeMs())) && day.date().isBefore(next))
            .mapToDouble(SoilingDay::cleanKwh)
            .filter(Double::isFinite)
            .sum();
  }

  private LocalDate dateOf(long timeMs) {
    return evidence.location().dateOf(timeMs);
  }
}

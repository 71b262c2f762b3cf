package org.sunkeeper.analytics.alarms;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;

/** Sorts one array's episodes into those worth a visit, small ones, and recurring patterns. */
@Internal
public final class ArrayTriage {
  /** So many of a kind within a year are a pattern. */
  private static final int PATTERN_FROM = 5;

  /** After so many late starts within a year, the array is known for them. */
  private static final int HABIT_FROM = 3;

  private static final Duration YEAR = Duration.ofDays(LossPattern.YEAR_DAYS);
  private static final Duration SHORT = Duration.ofHours(6);
  private static final Duration SHORT_SNOW = Duration.ofDays(7);
  private static final Duration LONGEST_WAIT = Duration.ofHours(2);
  private static final Duration LEEWAY = Duration.ofHours(1);

  private final List<ArrayLoss> losses;
  private final Days analysed;
  private final AlarmFloor floor;
  private final Location location;
  private final Set<ArrayLoss> recurring = new HashSet<>();
  private final Map<ArrayLoss, InterruptedFault> lasting = new HashMap<>();

  /**
   * @param losses oldest first. A verdict needs those of the year before and after its episode.
   * @param analysed the array's first and last day with findings
   */
  public ArrayTriage(List<ArrayLoss> losses, Days analysed, AlarmFloor floor, Location location) {
    this.losses = List.copyOf(losses);
    this.analysed = analysed;
    this.floor = floor;
    this.location = location;
    InterruptedFault.among(this.losses, location)
        .forEach(fault -> fault.pieces().forEach(piece -> lasting.put(piece, fault)));
    // Any year counts, so that an occurrence stays one however old it gets.
    for (List<ArrayLoss> alike : byKind(losses.stream().filter(this::isShort))) {
      for (int to = PATTERN_FROM; to <= alike.size(); to++) {
        List<ArrayLoss> some = alike.subList(to - PATTERN_FROM, to);
        if (some.get(0).start().plus(YEAR).isAfter(alike.get(to - 1).start())) {
          recurring.addAll(some);
        }
      }
    }
  }

  private static Collection<List<ArrayLoss>> byKind(Stream<ArrayLoss> some) {
    return some.collect(
            Collectors.groupingBy(LossPattern::kindOf, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private boolean isShort(ArrayLoss loss) {
    Duration longest =
        loss.faultClass().equals(FaultClass.SNOW)
            ? SHORT_SNOW
            : loss.tendsToPass() ? Duration.ofDays(1) : SHORT;
    return !loss.isOngoing()
        && !loss.planned()
        && !lasting.containsKey(loss)
        && Symptom.of(loss.faultClass()).isPresent()
        && loss.length().compareTo(longest) <= 0;
  }

  public List<ArrayLoss> losses() {
    return losses;
  }

  public LossVerdict verdict(ArrayLoss loss) {
    if (Symptom.of(loss.faultClass()).isEmpty()) {
      return LossVerdict.BY_DESIGN;
    }
    if (recurring.contains(loss)) {
      return LossVerdict.RECURRING;
    }
    InterruptedFault fault = lasting.get(loss);
    if (fault == null
        && loss.isOngoing()
        && (isLikeItsPattern(loss) || isLikeItsLateStarts(loss))) {
      return LossVerdict.USUAL_SO_FAR;
    }
    return (fault == null ? loss.stakeKwh() : fault.stakeKwh()) >= floor.kwh(loss.ratedW())
        ? LossVerdict.WORTH_A_VISIT
        : LossVerdict.BELOW_FLOOR;
  }

  /** A lasting fault has not recovered just because another loss hides it. */
  Problem problem(ArrayLoss loss) {
    InterruptedFault fault = lasting.get(loss);
    return fault == null ? loss.problem() : fault.problem(loss, floor.kwh(loss.ratedW()));
  }

  /** What may be a real breakdown is not waited for long. */
  private boolean isLikeItsPattern(ArrayLoss ongoing) {
    return (ongoing.tendsToPass() || ongoing.length().compareTo(LONGEST_WAIT) <= 0)
        && yearBefore(ongoing)
            .filter(recurring::contains)
            .filter(past -> LossPattern.kindOf(past).equals(LossPattern.kindOf(ongoing)))
            .anyMatch(past -> ongoing.length().compareTo(past.length()) <= 0);
  }

  /** Until the inverter starts, a late start looks like any outage. Noon ends the wait. */
  private boolean isLikeItsLateStarts(ArrayLoss ongoing) {
    List<ArrayLoss> late =
        yearBefore(ongoing)
            .filter(past -> past.faultClass().equals(FaultClass.LATE_START))
            .toList();
    long leewayMs = LEEWAY.toMillis();
    return ongoing.faultClass().isWithoutPower()
        && late.size() >= HABIT_FROM
        && ongoing.length().toHours() < 12
        && afterNoonMs(ongoing.end()) <= 0
        && late.stream()
            .anyMatch(past -> afterNoonMs(ongoing.start()) <= afterNoonMs(past.start()) + leewayMs)
        && late.stream()
            .anyMatch(past -> afterNoonMs(ongoing.end()) <= afterNoonMs(past.end()) + leewayMs);
  }

  private Stream<ArrayLoss> yearBefore(ArrayLoss loss) {
    return losses.stream()
        .filter(past -> !past.isOngoing() && past.start().plus(YEAR).isAfter(loss.start()));
  }

  private long afterNoonMs(Instant time) {
    return time.toEpochMilli() - location.solarNoonMs(dateOf(time));
  }

  private LocalDate dateOf(Instant time) {
    return location.dateOf(time.toEpochMilli());
  }

  /**
   * The patterns of some days, the costliest first. A span of less than a year is extended back to
   * one, as far as there are findings.
   */
  public List<LossPattern> patterns(Days wanted) {
    LocalDate last = Collections.min(List.of(wanted.last(), analysed.last()));
    LocalDate yearAgo = last.minusDays(LossPattern.YEAR_DAYS - 1);
    LocalDate first =
        Collections.max(
            List.of(analysed.first(), Collections.min(List.of(wanted.first(), yearAgo))));
    if (first.isAfter(last)) {
      return List.of();
    }
    Days span = new Days(first, last);
    return byKind(
            losses.stream()
                .filter(loss -> recurring.contains(loss) && span.contains(dateOf(loss.start()))))
        .stream()
        .map(alike -> new LossPattern(LossPattern.kindOf(alike.get(0)), alike, span.count()))
        .sorted(Comparator.comparing(LossPattern::lostKwh).reversed())
        .toList();
  }

  /** Those of its last year that are worth a visit. */
  List<LossPattern> costlyPatterns() {
    return patterns(new Days(analysed.last(), analysed.last())).stream()
        .filter(pattern -> pattern.isWorthAVisit(floor.kwh(pattern.first().ratedW())))
        .toList();
  }

  /** Whether it has come back within the array's last month. */
  boolean goesOn(LossPattern pattern) {
    return dateOf(pattern.last().end()).plusDays(AlarmFloor.LEFT_FOR_DAYS).isAfter(analysed.last());
  }
}

package org.sunkeeper.analytics.cleaning;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;

/**
 * What follows from an installation's evidence.
 *
 * @param verdicts one for each finished order, in the evidence's order
 * @param outlook null until there are enough days to know how it soils
 */
public record SoilingFindings(
    List<SoilingDay> days,
    List<DrySpell> spells,
    List<Cleaning> cleanings,
    List<Verdict> verdicts,
    @Nullable Outlook outlook) {

  public static SoilingFindings of(Evidence evidence) {

    List<Cleaning> witnessed = Cleanings.witnessed(evidence);
    NavigableSet<Long> expected = new TreeSet<>();
    LongStream.concat(
            witnessed.stream().mapToLong(Cleaning::timeMs),
            evidence.ordersDoneMs().stream().mapToLong(ms -> ms))
        .forEach(timeMs -> expected.add(evidence.location().dateOf(timeMs).toEpochDay()));
    Levels levels = new Levels(evidence, expected);
    evidence.rain().spells().forEach(spell -> expected.add(spell.days().first().toEpochDay()));
    Sawtooth sawtooth =
        new Sawtooth(
            levels,
            witnessed.isEmpty() && evidence.ordersDoneMs().isEmpty()
                ? evidence.habit()
                : evidence.habit().withoutPeers(),
            i -> !expected.subSet(levels.days[i - 1], true, levels.days[i], true).isEmpty());
    Cleanings cleanings = new Cleanings(evidence, sawtooth, witnessed);
    List<SoilingDay> days = days(evidence, sawtooth, cleanings);
    List<Verdict> verdicts = new Verification(evidence, sawtooth, days, cleanings).run();
    List<Cleaning> all = cleanings.all();
    List<DrySpell> spells = spells(evidence, sawtooth, days, all);
    List<DrySpell> ofPastYear = spells(evidence, sawtooth, Outlooks.pastYear(days), all);
    return new SoilingFindings(
        days, spells, all, verdicts, Outlooks.of(evidence, days, ofPastYear, all, verdicts));
  }

  /**
   * A day that was not measured has the interval that it lies on, or after a cleaning the next one.
   */
  private static List<SoilingDay> days(Evidence evidence, Sawtooth sawtooth, Cleanings cleanings) {
    List<SoilingDay> days = new ArrayList<>();
    for (Performance day :
        sawtooth.intervals.isEmpty() ? List.<Performance>of() : evidence.days()) {
      long epochDay = day.date().toEpochDay();
      int at = sawtooth.intervalAt(epochDay);
      boolean afterInterval = epochDay > sawtooth.levels.days[sawtooth.intervals.get(at).to() - 1];
      if (afterInterval
          && cleanings
              .dateOfStepBefore(at + 1)
              .filter(date -> !date.isAfter(day.date()))
              .isPresent()) {
        at++;
      }
      if (sawtooth.levels.knows(day)) {
        double clean = sawtooth.cleanLevel(at);
        days.add(
            new SoilingDay(
                day.date(),
                sawtooth.ratio(at, epochDay),
                sawtooth.ratioError(at, epochDay),
                day.level() / clean,
                day.cleanKwh() * clean));
      }
    }
    return days;
  }

  private static List<DrySpell> spells(
      Evidence evidence, Sawtooth sawtooth, List<SoilingDay> days, List<Cleaning> cleanings) {
    NavigableSet<LocalDate> breaks = new TreeSet<>();
    cleanings.stream()
        .filter(one -> one.recovery() != null)
        .forEach(one -> breaks.add(evidence.location().dateOf(one.timeMs())));
    evidence.rain().spells().forEach(spell -> breaks.add(spell.days().first()));
    Map<LocalDate, List<LocalDate>> byStart = new TreeMap<>();
    for (SoilingDay day : days) {
      if (!evidence.rain().isRainy(day.date())) {
        byStart
            .computeIfAbsent(
                Objects.requireNonNullElse(breaks.floor(day.date()), LocalDate.MIN),
                start -> new ArrayList<>())
            .add(day.date());
      }
    }
    return byStart.values().stream()
        .filter(dates -> dates.size() >= DrySpell.FEWEST_DAYS)
        .map(dates -> spell(sawtooth, dates))
        .toList();
  }

  private static DrySpell spell(Sawtooth sawtooth, List<LocalDate> dates) {
    int[] intervals =
        dates.stream().mapToInt(date -> sawtooth.intervalAt(date.toEpochDay())).toArray();
    return new DrySpell(
        new Days(dates.get(0), dates.get(dates.size() - 1)),
        Arrays.stream(intervals).mapToDouble(sawtooth::ratePerDay).average().orElseThrow(),
        Arrays.stream(intervals)
            .mapToDouble(at -> sawtooth.intervals.get(at).slopeError())
            .average()
            .orElseThrow());
  }
}

package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.faults.AnalysedDay;
import org.sunkeeper.analytics.faults.DayEnergy;
import org.sunkeeper.analytics.faults.Episodes;
import org.sunkeeper.analytics.faults.MarkedSpan;
import org.sunkeeper.analytics.faults.PathState;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Run;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.EnergyIntervals;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.faults.FaultEpisodes;
import org.sunkeeper.persistence.faults.FaultMarks;
import org.sunkeeper.persistence.faults.PvDay;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.plant.Installation;

/**
 * Rebuilds an array's findings, four weeks at a time. The blocks are fixed in the calendar and each
 * goes on from the one before, so the findings do not depend on when the readings arrived.
 */
@ApplicationScoped
public class PvAnalysis {
  private static final int BLOCK_DAYS = 28;

  /** The path looks this far past its block before it settles it. */
  private static final int LOOK_AHEAD_DAYS = 14;

  @Inject PvArrays arrays;
  @Inject Measurements measurements;
  @Inject FaultModels models;
  @Inject PvDays days;
  @Inject FaultEpisodes episodes;
  @Inject FaultMarks marks;

  void update(Installation array, ModelVersion model, Days changed) {
    Days all = Days.ALL.widenedBy(1);
    if (changed.contains(Days.ALL.first()) && changed.contains(Days.ALL.last())) {
      days.replace(array, all, List.of());
    }
    LocalDate first =
        Days.blockOf(changed.first().minusDays(LOOK_AHEAD_DAYS + 1), BLOCK_DAYS).first();
    NavigableSet<LocalDate> touched =
        PvArrays.powerSource(array)
            .map(source -> measurements.localDays(array, source, new Days(first, all.last())))
            .orElseGet(TreeSet::new);
    List<MarkedSpan> marked = marks.spansOf(array);
    for (Days block : Days.blocksOf(touched, BLOCK_DAYS)) {
      Optional<PathState> oldEnd = pathAtEndOf(array, block);
      analyse(array, model, marked, block);
      // Later blocks start from the same state as before, so they would come out the same.
      if (block.last().isAfter(changed.last())
          && oldEnd.isPresent()
          && pathAtEndOf(array, block).equals(oldEnd)) {
        break;
      }
    }
    rebuildEpisodes(array, first, all.last());
  }

  private void analyse(
      Installation array, ModelVersion model, List<MarkedSpan> marked, Days block) {
    PvPlant plant = PvArrays.plant(array);
    Days read = new Days(block.first(), block.last().plusDays(LOOK_AHEAD_DAYS));
    PvSamples samples = arrays.samples(array, TimeSpan.of(read, plant.location().zone()));
    List<AnalysedDay> analysed =
        models.analyse(
            plant, model.content(), samples, marked, pathBefore(array, block.first()).orElse(null));
    Map<LocalDate, DayEnergy> better = betterEnergy(array, model, block, samples, analysed);
    days.replace(
        array,
        block,
        analysed.stream()
            .filter(day -> block.contains(day.date()))
            .map(day -> day.with(better.getOrDefault(day.date(), day.energy())))
            .toList());
  }

  /** A meter's own count, or the expectation that irradiance on the level gives. */
  private Map<LocalDate, DayEnergy> betterEnergy(
      Installation array,
      ModelVersion model,
      Days block,
      PvSamples samples,
      List<AnalysedDay> analysed) {
    ZoneId zone = array.site().location().zone();
    if (PvArrays.hasLevelSunAlone(array)) {
      return models
          .analyse(
              PvArrays.plant(array),
              model.content(),
              arrays.withTransposedSun(array, TimeSpan.of(block, zone), samples),
              List.of(),
              null)
          .stream()
          .collect(Collectors.toMap(AnalysedDay::date, AnalysedDay::energy));
    }
    if (!PvArrays.hasEnergyAlone(array)) {
      return Map.of();
    }
    List<EnergyIntervals> meters = arrays.energy(array, TimeSpan.of(block, zone));
    return analysed.stream()
        .collect(
            Collectors.toMap(
                AnalysedDay::date,
                day -> {
                  TimeSpan span = TimeSpan.of(new Days(day.date(), day.date()), zone);
                  return new DayEnergy(
                      meters.stream()
                          .mapToDouble(
                              one ->
                                  one.kwhBetween(
                                      span.from().toEpochMilli(), span.to().toEpochMilli()))
                          .sum(),
                      null,
                      null);
                }));
  }

  private Optional<PathState> pathAtEndOf(Installation array, Days block) {
    return days.lastBefore(array, block.last().plusDays(1))
        .filter(day -> block.contains(day.date()))
        .flatMap(PvDay::pathEnd);
  }

  private Optional<PathState> pathBefore(Installation array, LocalDate date) {
    return days.lastBefore(array, date).flatMap(PvDay::pathEnd);
  }

  private void rebuildEpisodes(Installation array, LocalDate firstChanged, LocalDate last) {
    LocalDate from =
        days.lastClearBefore(array, firstChanged).map(PvDay::date).orElse(LocalDate.EPOCH);
    List<Run> runs =
        days.between(array, new Days(from, last)).stream()
            .flatMap(day -> day.runs().stream())
            .toList();
    episodes.replaceFrom(array, array.site().location().startOf(from), Episodes.of(runs));
  }
}

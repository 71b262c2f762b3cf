package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.sunkeeper.analytics.faults.AnalysedDay;
import org.sunkeeper.analytics.faults.Availability;
import org.sunkeeper.analytics.faults.DayEnergy;
import org.sunkeeper.analytics.faults.Episodes;
import org.sunkeeper.analytics.faults.MarkedSpan;
import org.sunkeeper.analytics.faults.Neighbour;
import org.sunkeeper.analytics.faults.PathState;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.RoughAnalysis;
import org.sunkeeper.analytics.faults.Run;
import org.sunkeeper.analytics.faults.blocks.AnalysisBlocks;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.EnergyIntervals;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.faults.FaultEpisodes;
import org.sunkeeper.persistence.faults.FaultMarks;
import org.sunkeeper.persistence.faults.PvDay;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.plant.Installation;

/** Rebuilds an array's stored findings, by the rule of {@link AnalysisBlocks}. */
@ApplicationScoped
public class PvAnalysis {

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
    LocalDate first = AnalysisBlocks.firstAffected(changed);
    NavigableSet<LocalDate> touched =
        PvArrays.powerSource(array)
            .map(source -> measurements.localDays(array, source, new Days(first, all.last())))
            .orElseGet(TreeSet::new);
    List<MarkedSpan> marked = marks.spansOf(array);
    blocks(array)
        .rebuild(
            changed,
            touched,
            block -> pathAtEndOf(array, block),
            block -> analyse(array, model, marked, block));
    rebuildEpisodes(array, first, all.last());
  }

  private static AnalysisBlocks blocks(Installation array) {
    return Yardsticks.of(array).isPresent()
        ? AnalysisBlocks.BY_REFERENCE
        : PvArrays.has(array, Quantity.DC_CURRENT)
            ? AnalysisBlocks.BY_VOLTAGE_AND_CURRENT
            : AnalysisBlocks.BY_POWER;
  }

  private void analyse(
      Installation array, ModelVersion model, List<MarkedSpan> marked, Days block) {
    PvPlant plant = PvArrays.plant(array);
    Days read = blocks(array).readFor(block);
    TimeSpan span = TimeSpan.of(read, plant.location().zone());
    PvReadings readings = arrays.read(array, span);
    PvSamples samples = readings.samples(span);
    PathState start = pathBefore(array, read.first()).orElse(null);
    List<AnalysedDay> analysed =
        Yardsticks.of(array)
            .map(
                yardstick ->
                    RoughAnalysis.of(
                        plant, samples, yardstick, neighbours(array, span), marked, start))
            .orElseGet(() -> models.analyse(plant, model.content(), samples, marked, start));
    List<EnergyIntervals> meters =
        PvArrays.hasEnergyAlone(array) ? arrays.energy(array, span) : List.of();
    Series output = arrays.output(array, readings, span);
    days.replace(
        array,
        block,
        analysed.stream()
            .filter(day -> block.contains(day.date()))
            .map(day -> metered(day, plant, meters, readings.irradianceWm2(), output))
            .toList());
  }

  private List<Neighbour> neighbours(Installation array, TimeSpan span) {
    return Yardsticks.usesNeighbours(array)
        ? Yardsticks.neighbours(array).stream()
            .map(other -> arrays.asNeighbour(other, span))
            .toList()
        : List.of();
  }

  /**
   * With a meter's own count, and with the availability that the irradiance's own intervals give.
   */
  private static AnalysedDay metered(
      AnalysedDay day,
      PvPlant plant,
      List<EnergyIntervals> meters,
      Series irradianceWm2,
      Series output) {
    long fromMs = plant.location().startOf(day.date()).toEpochMilli();
    long toMs = plant.location().startOf(day.date().plusDays(1)).toEpochMilli();
    DayEnergy energy = day.energy();
    Series light = irradianceWm2.between(fromMs, toMs);
    return day.with(
        meters.isEmpty()
            ? energy
            : new DayEnergy(
                meters.stream().mapToDouble(one -> one.kwhBetween(fromMs, toMs)).sum(),
                energy.expectedKwh(),
                energy.performanceRatio()),
        light.size() == 0 || day.doubt() != null
            ? day.availability()
            : Availability.of(
                light,
                output.between(fromMs, toMs),
                meters.isEmpty() ? plant.array().ratedPowerW() : 0));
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

package org.sunkeeper.analytics.faults;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.sunkeeper.analytics.faults.blocks.AnalysisBlocks;
import org.sunkeeper.analytics.faults.controls.Controls;
import org.sunkeeper.analytics.faults.filter.Witnesses;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;

/** Analyses a measured plant block by block, as the product does, but with no database. */
final class PlantAnalysis {
  private final List<MeasuredPlant.Array> arrays;
  private final Map<String, List<DaySurvey>> surveys = new HashMap<>();
  private final Location location;

  PlantAnalysis(MeasuredPlant plant) {
    arrays = plant.arrays();
    location = plant.location();
    arrays.forEach(
        array -> surveys.put(array.key(), array.samples().surveys(array.plant(), Controls.NONE)));
  }

  List<MeasuredPlant.Array> arrays() {
    return arrays;
  }

  MeasuredPlant.Array array(String key) {
    return arrays.stream().filter(one -> one.key().equals(key)).findFirst().orElseThrow();
  }

  Witnesses witnesses(MeasuredPlant.Array array, Days span) {
    Function<MeasuredPlant.Array, List<DaySurvey>> of =
        one -> surveys.get(one.key()).stream().filter(day -> span.contains(day.date())).toList();
    List<MeasuredPlant.Array> others = arrays.stream().filter(other -> other != array).toList();
    return Witnesses.of(
        array.plant().shapeOf(of.apply(array)),
        of.apply(array),
        others.stream()
            .filter(other -> other.light().equals(array.light()))
            .limit(8)
            .map(of)
            .toList(),
        others.stream()
            .filter(other -> Neighbour.arePeers(array.plant().array(), other.plant().array()))
            .limit(8)
            .map(of)
            .toList());
  }

  /** By the array's nameplate. */
  List<AnalysedDay> days(String key) {
    return days(array(key), FaultModel.ofNameplate(array(key).plant()));
  }

  List<AnalysedDay> days(MeasuredPlant.Array array, FaultModel model) {
    NavigableMap<LocalDate, AnalysedDay> found = new TreeMap<>();
    update(array, model, Days.ALL, found);
    return List.copyOf(found.values());
  }

  void update(
      MeasuredPlant.Array array,
      FaultModel model,
      Days changed,
      NavigableMap<LocalDate, AnalysedDay> found) {
    List<LocalDate> dates =
        surveys.get(array.key()).stream()
            .map(DaySurvey::date)
            .filter(date -> !date.isBefore(AnalysisBlocks.firstAffected(changed)))
            .toList();
    for (Days block : Days.blocksOf(dates, AnalysisBlocks.BLOCK_DAYS)) {
      Function<Days, PathState> before =
          read ->
              Optional.ofNullable(found.lowerEntry(read.first()))
                  .map(day -> day.getValue().end())
                  .orElse(null);
      Witnesses witnesses = witnesses(array, AnalysisBlocks.surveyedFor(block));
      Days wide = AnalysisBlocks.BY_REFERENCE.readFor(block);
      Days read = AnalysisBlocks.BY_MODEL.readFor(block);
      List<Neighbour> neighbours =
          arrays.stream()
              .filter(
                  other ->
                      other != array
                          && Neighbour.areAlike(array.plant().array(), other.plant().array()))
              .limit(5)
              .map(
                  other ->
                      new Neighbour(
                          other.plant(),
                          new Series(other.samples().timesMs(), other.samples().powerW())))
              .toList();
      Yardstick withoutLight = neighbours.isEmpty() ? Yardstick.CLEAR_SKY : Yardstick.NEIGHBOURS;
      List<AnalysedDay> days =
          array.inPlane()
              ? FaultAnalysis.of(
                  model, samples(array, read), witnesses, List.of(), before.apply(read))
              : RoughAnalysis.of(
                  array.plant(),
                  samples(array, wide),
                  witnesses,
                  array.light().isEmpty() ? withoutLight : Yardstick.ROUGH_SUN,
                  neighbours,
                  List.of(),
                  before.apply(wide));
      days = days.stream().filter(day -> block.contains(day.date())).toList();
      if (days.stream().anyMatch(StandIn::isNeeded)) {
        days =
            new StandIn(array.plant(), withoutLight, neighbours, List.of())
                .completed(days, samples(array, wide), witnesses, before.apply(wide));
      }
      days.forEach(day -> found.put(day.date(), day));
    }
  }

  private PvSamples samples(MeasuredPlant.Array array, Days span) {
    return array
        .samples()
        .between(
            location.startOf(span.first()).toEpochMilli(),
            location.startOf(span.last().plusDays(1)).toEpochMilli());
  }
}

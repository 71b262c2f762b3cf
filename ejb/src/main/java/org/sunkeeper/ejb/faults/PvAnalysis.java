package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.faults.AnalysedDay;
import org.sunkeeper.analytics.faults.Availability;
import org.sunkeeper.analytics.faults.Episodes;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.MarkedSpan;
import org.sunkeeper.analytics.faults.Neighbour;
import org.sunkeeper.analytics.faults.PathState;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.RoughAnalysis;
import org.sunkeeper.analytics.faults.Run;
import org.sunkeeper.analytics.faults.StandIn;
import org.sunkeeper.analytics.faults.Yardstick;
import org.sunkeeper.analytics.faults.blocks.AnalysisBlocks;
import org.sunkeeper.analytics.faults.filter.Witnesses;
import org.sunkeeper.analytics.output.DayOutput;
import org.sunkeeper.analytics.output.DeliveredDay;
import org.sunkeeper.analytics.output.Source;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.faults.FaultEpisodes;
import org.sunkeeper.persistence.faults.FaultMarks;
import org.sunkeeper.persistence.faults.PvDay;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.plant.Installation;

/** Rebuilds an array's stored findings, by the rule of {@link AnalysisBlocks}. */
@ApplicationScoped
public class PvAnalysis {

  @Inject PvSensors sensors;
  @Inject ArraySurveys surveys;
  @Inject LightDoubts lightDoubts;
  @Inject FaultModels models;
  @Inject PvDays days;
  @Inject FaultEpisodes episodes;
  @Inject FaultMarks marks;
  @Inject LastingAnswers answers;

  void update(Installation array, ModelVersion model, Days changed) {
    rebuild(array, model, changed);
    answers.extend(array).ifPresent(grown -> rebuild(array, model, grown));
  }

  private void rebuild(Installation array, ModelVersion model, Days changed) {
    Days all = Days.ALL.widenedBy(1);
    if (changed.contains(Days.ALL.first()) && changed.contains(Days.ALL.last())) {
      days.replace(array, all, List.of());
    }
    // A meter's new reading changes all the days since its last.
    Days reached = sensors.reach(array, changed);
    LocalDate first = AnalysisBlocks.firstAffected(reached);
    NavigableSet<LocalDate> touched = sensors.outputDays(array, new Days(first, all.last()));
    // Their readings may be gone.
    days.between(array, reached).forEach(day -> touched.add(day.date()));
    List<MarkedSpan> marked = marks.spansOf(array);
    ArraySurveys.Read surveyed =
        surveys.read(
            array,
            new Days(AnalysisBlocks.surveyedFor(new Days(first, first)).first(), all.last()));
    AnalysisBlocks.rebuild(
        reached,
        touched,
        block -> pathAtEndOf(array, block),
        block ->
            analyse(
                array, model, marked, block, surveyed.within(AnalysisBlocks.surveyedFor(block))));
    rebuildEpisodes(array, first, all.last());
  }

  /** A meter may have to stand in for power on any day. */
  private static AnalysisBlocks widest(Installation array) {
    return Yardsticks.of(array, OutputSensors.sources(array).stream().anyMatch(Source::isMeter))
            .isPresent()
        ? AnalysisBlocks.BY_REFERENCE
        : AnalysisBlocks.BY_MODEL;
  }

  private void analyse(
      Installation array,
      ModelVersion model,
      List<MarkedSpan> marked,
      Days block,
      Witnesses witnesses) {
    PvPlant plant = PvArrays.plant(array);
    TimeSpan span = TimeSpan.of(widest(array).readFor(block), plant.location().zone());
    PvReadings readings = sensors.read(array, span);
    Series intervalEnergy = sensors.intervalEnergy(array, span);
    List<DeliveredDay> found = new ArrayList<>();
    readings.output().days().subMap(block.first(), true, block.last(), true).values().stream()
        .collect(Collectors.groupingBy(day -> Yardsticks.of(array, day.judged().isMeter())))
        .forEach(
            (yardstick, outputs) -> {
              Map<LocalDate, AnalysedDay> judged =
                  withStandIn(
                          array,
                          marked,
                          block,
                          witnesses,
                          judge(array, model, marked, block, readings, witnesses, yardstick)
                              .stream()
                              .filter(
                                  day ->
                                      block.contains(day.date())
                                          && outputs.stream()
                                              .anyMatch(output -> output.date().equals(day.date())))
                              .toList())
                      .stream()
                      .collect(Collectors.toMap(AnalysedDay::date, day -> day));
              for (DayOutput output : outputs) {
                AnalysedDay day = judged.get(output.date());
                found.add(
                    day == null
                        ? DeliveredDay.unjudged(output)
                        : DeliveredDay.of(
                            withAvailability(
                                day,
                                output.judged(),
                                plant,
                                readings.irradianceWm2(),
                                intervalEnergy),
                            lightDoubts
                                .of(array, day, witnesses.light())
                                .map(output::withDoubt)
                                .orElse(output)));
              }
            });
    days.replace(array, block, found);
  }

  /** By a reference, or else by its model. */
  private List<AnalysedDay> judge(
      Installation array,
      ModelVersion model,
      List<MarkedSpan> marked,
      Days block,
      PvReadings readings,
      Witnesses witnesses,
      Optional<Yardstick> yardstick) {
    PvPlant plant = PvArrays.plant(array);
    Days read =
        (yardstick.isPresent() ? AnalysisBlocks.BY_REFERENCE : AnalysisBlocks.BY_MODEL)
            .readFor(block);
    TimeSpan span = TimeSpan.of(read, plant.location().zone());
    // The two ways of judging do not share their states.
    PathState start =
        days.lastBefore(array, read.first())
            .filter(day -> Yardsticks.on(array, day).equals(yardstick))
            .flatMap(PvDay::pathEnd)
            .orElse(null);
    return yardstick
        .map(
            reference ->
                RoughAnalysis.of(
                    plant,
                    readings.samples(span),
                    witnesses,
                    reference,
                    reference.isNeighbours() ? neighbours(array, span) : List.of(),
                    marked,
                    start))
        .orElseGet(
            () ->
                models.analyse(
                    plant, model.content(), readings.ofPower(span), witnesses, marked, start));
  }

  private List<AnalysedDay> withStandIn(
      Installation array,
      List<MarkedSpan> marked,
      Days block,
      Witnesses witnesses,
      List<AnalysedDay> judged) {
    if (judged.stream().noneMatch(StandIn::isNeeded)) {
      return judged;
    }
    Days read = AnalysisBlocks.BY_REFERENCE.readFor(block);
    TimeSpan span = TimeSpan.of(read, array.site().location().zone());
    return new StandIn(
            PvArrays.plant(array), Yardsticks.withoutLight(array), neighbours(array, span), marked)
        .completed(
            judged,
            sensors.read(array, span).samples(span),
            witnesses,
            days.lastBefore(array, read.first()).flatMap(PvDay::pathEnd).orElse(null));
  }

  private List<Neighbour> neighbours(Installation array, TimeSpan span) {
    return Yardsticks.neighbours(array).stream()
        .map(other -> sensors.asNeighbour(other, span))
        .toList();
  }

  /** As the irradiance's own intervals give it. */
  private static AnalysedDay withAvailability(
      AnalysedDay day, Source judged, PvPlant plant, Series irradianceWm2, Series intervalEnergy) {
    long fromMs = plant.location().startOf(day.date()).toEpochMilli();
    long toMs = plant.location().startOf(day.date().plusDays(1)).toEpochMilli();
    Series light = irradianceWm2.between(fromMs, toMs);
    if (light.size() == 0 || day.doubt() != null) {
      return day;
    }
    float[] measuredW = day.trace().measuredW();
    Series powerW =
        new Series(
            day.trace().timesMs(),
            IntStream.range(0, measuredW.length).mapToDouble(i -> measuredW[i]).toArray());
    return day.with(
        day.energy(),
        switch (judged) {
          case INTERVAL_ENERGY -> Availability.of(light, intervalEnergy.between(fromMs, toMs), 0);
          case COUNTER -> Availability.of(light, Availability.ofCounted(powerW), 0);
          case AC_POWER, DC_POWER, DC_PRODUCT ->
              Availability.of(light, powerW, plant.array().ratedPowerW());
        });
  }

  private Optional<PathState> pathAtEndOf(Installation array, Days block) {
    return days.lastBefore(array, block.last().plusDays(1))
        .filter(day -> block.contains(day.date()))
        .flatMap(PvDay::pathEnd);
  }

  private void rebuildEpisodes(Installation array, LocalDate firstChanged, LocalDate last) {
    PvPlant plant = PvArrays.plant(array);
    LocalDate from = quietBefore(array, firstChanged);
    List<Run> runs =
        days.between(array, new Days(from, last)).stream()
            .flatMap(day -> day.runs().stream())
            .toList();
    episodes.replaceFrom(
        array,
        plant.location().startOf(from),
        runs,
        episode -> episode.ongoing() && awaitsSun(array, plant, episode));
  }

  /**
   * The newest day before another that no episode reaches across. A season of shade does so even
   * across healthy days.
   */
  private LocalDate quietBefore(Installation array, LocalDate date) {
    LocalDate clear = days.lastClearBefore(array, date).map(PvDay::date).orElse(LocalDate.EPOCH);
    Location location = array.site().location();
    Instant start = location.startOf(clear);
    return episodes.overlapping(array, start.minus(Episodes.SHADE_GAP), start).stream()
        .filter(episode -> episode.faultClass().equals(FaultClass.FIXED_SHADE))
        .findFirst()
        .map(season -> quietBefore(array, location.dateOf(season.start().toEpochMilli())))
        .orElse(clear);
  }

  private boolean awaitsSun(Installation array, PvPlant plant, Episodes.Episode episode) {
    LocalDate newest = plant.location().dateOf(episode.run().endMs());
    return !Irradiances.used(array).isEmpty()
        && Episodes.awaitsSun(
            episode,
            plant,
            () ->
                surveys.read(array, AnalysisBlocks.surveyedFor(new Days(newest, newest))).light());
  }
}

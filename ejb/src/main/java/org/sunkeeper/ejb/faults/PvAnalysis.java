package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import org.sunkeeper.analytics.faults.Episodes;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.MarkedSpan;
import org.sunkeeper.analytics.faults.PathState;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.blocks.AnalysisBlocks;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.models.ModelRegistry;
import org.sunkeeper.ejb.plant.Equipment;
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
  @Inject BlockAnalysis blocks;
  @Inject ModelRegistry registry;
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
      days.replace(array, all, List.of(), false);
    }
    // A meter's new reading changes all the days since its last.
    Days reached = sensors.reach(array, changed);
    List<MarkedSpan> marked = marks.spansOf(array);
    Days revised = new Days(AnalysisBlocks.firstAffected(reached), all.last());
    for (Equipment.Period period : Equipment.periods(array)) {
      if (period.days().overlaps(revised)) {
        rebuild(
            new BlockAnalysis.Subject(
                period,
                period.built().equals(array) ? model.content() : earlierModel(period),
                marked),
            reached,
            revised.within(period.days()));
      }
    }
    rebuildEpisodes(array, revised.first(), all.last());
  }

  private byte[] earlierModel(Equipment.Period period) {
    return registry
        .ofEarlier(period)
        .map(ModelVersion::content)
        .orElseGet(() -> models.ofNameplate(PvArrays.plant(period.built())).content());
  }

  private void rebuild(BlockAnalysis.Subject subject, Days changed, Days revised) {
    Installation array = subject.array();
    Days period = subject.period().days();
    NavigableSet<LocalDate> touched = sensors.outputDays(array, revised);
    // Their readings may be gone.
    days.between(array, changed.within(period)).forEach(day -> touched.add(day.date()));
    ArraySurveys.Read surveyed =
        surveys.read(array, AnalysisBlocks.surveyedFor(revised).within(period));
    AnalysisBlocks.rebuild(
        changed,
        touched,
        block -> pathAtEndOf(array, block.within(period)),
        block ->
            blocks.analyse(
                subject, block.within(period), surveyed.within(AnalysisBlocks.surveyedFor(block))));
  }

  private Optional<PathState> pathAtEndOf(Installation array, Days block) {
    return days.lastBefore(array, block.last().plusDays(1))
        .filter(day -> block.contains(day.date()))
        .flatMap(PvDay::pathEnd);
  }

  private void rebuildEpisodes(Installation array, LocalDate firstChanged, LocalDate last) {
    PvPlant plant = PvArrays.plant(array);
    LocalDate from = quietBefore(array, firstChanged);
    episodes.replaceFrom(
        array,
        plant.location().startOf(from),
        days.between(array, new Days(from, last)),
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

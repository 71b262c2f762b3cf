package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.faults.AnalysedDay;
import org.sunkeeper.analytics.faults.Availability;
import org.sunkeeper.analytics.faults.Culprit;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.MarkedSpan;
import org.sunkeeper.analytics.faults.Neighbour;
import org.sunkeeper.analytics.faults.PathState;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.RoughAnalysis;
import org.sunkeeper.analytics.faults.StandIn;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.analytics.faults.Yardstick;
import org.sunkeeper.analytics.faults.blocks.AnalysisBlocks;
import org.sunkeeper.analytics.faults.filter.Witnesses;
import org.sunkeeper.analytics.output.DayOutput;
import org.sunkeeper.analytics.output.DeliveredDay;
import org.sunkeeper.analytics.output.Source;
import org.sunkeeper.analytics.quality.SensorDoubt;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Equipment;
import org.sunkeeper.persistence.faults.PvDay;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.plant.Installation;

/** Judges one block of an array's days, by the best witness of the light that it has. */
@ApplicationScoped
public class BlockAnalysis {
  @Inject PvSensors sensors;
  @Inject PvControls controls;
  @Inject NearbySites nearby;
  @Inject LightDoubts lightDoubts;
  @Inject FaultModels models;
  @Inject PvDays days;

  /**
   * An array as it was built in a period, with its model of that time. Nothing is read beyond that
   * period.
   */
  record Subject(Equipment.Period period, byte[] model, List<MarkedSpan> marked) {
    Installation array() {
      return period.built();
    }

    TimeSpan readFor(AnalysisBlocks way, Days block) {
      return TimeSpan.of(
          way.readFor(block).within(period.days()), array().site().location().zone());
    }
  }

  /** Replaces the block's stored findings. */
  void analyse(Subject subject, Days block, Witnesses surveyed) {
    Installation array = subject.array();
    PvPlant plant = PvArrays.plant(array);
    TimeSpan span = subject.readFor(widest(array), block);
    PvReadings readings = sensors.read(array, span);
    Witnesses witnesses =
        surveyed.with(
            surveyed.strings(),
            controls.of(array, subject.readFor(AnalysisBlocks.BY_REFERENCE, block)));
    List<Neighbour> near = Yardsticks.wantsNearbySites(array) ? nearby.of(array, span) : List.of();
    boolean byNearbySites =
        !near.isEmpty() && RoughAnalysis.sharesWeather(plant, readings.samples(span), near);
    Series intervalEnergy = sensors.intervalEnergy(array, span);
    List<DeliveredDay> found = new ArrayList<>();
    readings.output().days().subMap(block.first(), true, block.last(), true).values().stream()
        .collect(
            Collectors.groupingBy(
                day ->
                    byNearbySites
                        ? Optional.of(Yardstick.NEARBY_SITES)
                        : Yardsticks.of(array, day.judged().isMeter())))
        .forEach(
            (yardstick, outputs) -> {
              List<AnalysedDay> own =
                  judge(subject, block, readings, witnesses, yardstick, near).stream()
                      .filter(
                          day ->
                              outputs.stream().anyMatch(output -> output.date().equals(day.date())))
                      .toList();
              Map<LocalDate, AnalysedDay> judged =
                  withStandIn(subject, block, witnesses, own).stream()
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
                            withDoubts(array, day, witnesses, output)));
              }
            });
    days.replace(array, block, found, byNearbySites);
  }

  /** A meter may have to stand in for power on any day. */
  private static AnalysisBlocks widest(Installation array) {
    return Yardsticks.of(array, OutputSensors.sources(array).stream().anyMatch(Source::isMeter))
            .isPresent()
        ? AnalysisBlocks.BY_REFERENCE
        : AnalysisBlocks.BY_MODEL;
  }

  /** By a reference, or else by its model. */
  private List<AnalysedDay> judge(
      Subject subject,
      Days block,
      PvReadings readings,
      Witnesses witnesses,
      Optional<Yardstick> yardstick,
      List<Neighbour> near) {
    Installation array = subject.array();
    PvPlant plant = PvArrays.plant(array);
    TimeSpan span =
        subject.readFor(
            yardstick.isPresent() ? AnalysisBlocks.BY_REFERENCE : AnalysisBlocks.BY_MODEL, block);
    // The ways of judging do not share their states.
    PathState start =
        dayBefore(subject, span)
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
                    reference == Yardstick.NEARBY_SITES
                        ? near
                        : reference.isNeighbours() ? neighbours(array, span) : List.of(),
                    subject.marked,
                    start))
        .orElseGet(
            () ->
                models.analyse(
                    plant,
                    subject.model,
                    readings.ofPower(span),
                    witnesses,
                    subject.marked,
                    start));
  }

  private Optional<PvDay> dayBefore(Subject subject, TimeSpan span) {
    return days.lastBefore(
            subject.array(), span.days(subject.array().site().location().zone()).first())
        .filter(day -> subject.period.days().contains(day.date()));
  }

  private List<AnalysedDay> withStandIn(
      Subject subject, Days block, Witnesses witnesses, List<AnalysedDay> judged) {
    if (judged.stream().noneMatch(StandIn::isNeeded)) {
      return judged;
    }
    Installation array = subject.array();
    TimeSpan span = subject.readFor(AnalysisBlocks.BY_REFERENCE, block);
    return new StandIn(
            PvArrays.plant(array),
            Yardsticks.withoutLight(array),
            neighbours(array, span),
            subject.marked)
        .completed(
            judged,
            sensors.read(array, span).samples(span),
            witnesses,
            dayBefore(subject, span).flatMap(PvDay::pathEnd).orElse(null));
  }

  private List<Neighbour> neighbours(Installation array, TimeSpan span) {
    return Yardsticks.neighbours(array).stream()
        .map(other -> sensors.asNeighbour(other, span))
        .toList();
  }

  /** Of the sensors that the day's findings contradict. */
  private DayOutput withDoubts(
      Installation array, AnalysedDay day, Witnesses witnesses, DayOutput output) {
    DayOutput doubted =
        lightDoubts.of(array, day, witnesses.light()).map(output::withDoubt).orElse(output);
    long[] timesMs = day.trace().timesMs();
    for (Culprit one : day.culprits()) {
      if (one.kind() == Culprit.Kind.CURRENT_SENSOR || one.kind() == Culprit.Kind.ANGLE_SENSOR) {
        doubted =
            doubted.withDoubt(
                new SensorDoubt(
                    one.sensor(),
                    one.kind() == Culprit.Kind.CURRENT_SENSOR
                        ? SensorDoubt.Kind.MISSES_CURRENT
                        : SensorDoubt.Kind.ANGLE_STUCK,
                    timesMs[0],
                    timesMs[timesMs.length - 1],
                    0));
      }
    }
    return doubted;
  }

  /**
   * As the irradiance's own intervals give it. Curtailed time counts neither way, like the dark.
   */
  private static AnalysedDay withAvailability(
      AnalysedDay day, Source judged, PvPlant plant, Series irradianceWm2, Series intervalEnergy) {
    long fromMs = plant.location().startOf(day.date()).toEpochMilli();
    long toMs = plant.location().startOf(day.date().plusDays(1)).toEpochMilli();
    Series light = irradianceWm2.between(fromMs, toMs);
    if (light.size() == 0 || day.doubt() != null) {
      return day;
    }
    day.runs().stream()
        .filter(run -> run.faultClass().equals(FaultClass.CURTAILED))
        .forEach(
            run ->
                Arrays.fill(
                    light.values(),
                    light.indexFrom(run.startMs()),
                    light.indexFrom(run.endMs()),
                    0));
    Series powerW = PvPlots.samples(List.of(day.trace()), Trace::measuredW);
    return day.with(
        day.energy(),
        switch (judged) {
          case INTERVAL_ENERGY -> Availability.of(light, intervalEnergy.between(fromMs, toMs), 0);
          case COUNTER -> Availability.of(light, Availability.ofCounted(powerW), 0);
          case AC_POWER, DC_POWER, DC_PRODUCT ->
              Availability.of(light, powerW, plant.array().ratedPowerW());
        });
  }
}

package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.analytics.faults.Doubt;
import org.sunkeeper.analytics.quality.SensorDoubt;
import org.sunkeeper.ejb.kinds.SensorMend;
import org.sunkeeper.ejb.models.ModelRegistry;
import org.sunkeeper.ejb.plant.Links;
import org.sunkeeper.ejb.plant.Sentences;
import org.sunkeeper.persistence.faults.PvDay;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/**
 * The sensors that an array's findings doubt. Each problem is the sensor's, so arrays that share
 * one raise one alarm.
 */
@ApplicationScoped
public class OutputProblems {
  /** A day that has just begun cannot show that a sensor works again. */
  private static final int GOOD_DAYS_TO_END = 2;

  /** The other doubts come in spells, or are no fault of a sensor. */
  private static final Set<Doubt> PLAIN_ON_ONE_DAY =
      Set.of(Doubt.POWER_TOO_LARGE, Doubt.IRRADIANCE_TOO_SMALL, Doubt.NO_IRRADIANCE);

  @Inject PvDays days;
  @Inject PvStatus status;
  @Inject ModelRegistry registry;

  /** A sensor's doubts that lie close together, with the newest of them. */
  private record Spell(long fromMs, LocalDate lastDay, SensorDoubt newest) {}

  List<Problem> of(Installation array) {
    List<PvDay> recent = status.recent(array);
    List<Problem> problems = new ArrayList<>();
    for (Spell spell : spells(array, recent)) {
      array
          .site()
          .sensor(spell.newest.sensor())
          .ifPresent(
              sensor ->
                  problems.add(
                      problem(
                          sensor,
                          Instant.ofEpochMilli(spell.fromMs),
                          Instant.ofEpochMilli(spell.newest.toMs()),
                          lasts(spell, recent) ? Problem.Phase.PRESENT : Problem.Phase.OVER,
                          DoubtWords.headline(spell.newest, sensor),
                          DoubtWords.advice(spell.newest, sensor))));
    }
    PvStatus.telling(recent)
        .ifPresent(
            day ->
                day.doubt()
                    .filter(PLAIN_ON_ONE_DAY::contains)
                    .ifPresent(
                        doubt ->
                            suspect(array, day, doubt)
                                .ifPresent(
                                    sensor ->
                                        problems.add(
                                            problem(
                                                sensor,
                                                array.site().location().startOf(day.date()),
                                                day.lastSample(),
                                                Problem.Phase.PRESENT,
                                                Sentences.of("alarm.implausible"),
                                                Sentences.of("doubt." + doubt))))));
    return problems;
  }

  /**
   * Not while the findings are older than the sensor's settings: a second click would undo the
   * first.
   */
  Optional<SensorMend> mend(Installation array, Sensor sensor) {
    List<PvDay> recent = status.recent(array);
    return spells(array, recent).stream()
        .filter(
            spell ->
                spell.newest.sensor().equals(sensor.key())
                    && lasts(spell, recent)
                    && registry.fitting(array).isPresent())
        .reduce((older, newer) -> newer)
        .flatMap(spell -> DoubtWords.mend(spell.newest, sensor));
  }

  private List<Spell> spells(Installation array, List<PvDay> recent) {
    List<Spell> ended = new ArrayList<>();
    Map<String, Spell> open = new LinkedHashMap<>();
    BiConsumer<PvDay, SensorDoubt> add =
        (day, doubt) -> {
          Spell before = open.get(doubt.sensor());
          boolean goesOn =
              before != null && doubt.fromMs() - before.newest.toMs() < Problem.QUIET.toMillis();
          if (before != null && !goesOn) {
            ended.add(before);
          }
          open.put(
              doubt.sensor(),
              new Spell(
                  before != null && goesOn ? before.fromMs : doubt.fromMs(), day.date(), doubt));
        };
    days.doubted(array).forEach(day -> day.sensorDoubts().forEach(doubt -> add.accept(day, doubt)));
    // Only its comparison with the light tells a tiny reading from a dark day.
    PvStatus.telling(recent)
        .filter(day -> day.doubt().equals(Optional.of(Doubt.POWER_TOO_SMALL)))
        .ifPresent(
            day ->
                suspect(array, day, Doubt.POWER_TOO_SMALL)
                    .ifPresent(
                        sensor ->
                            add.accept(
                                day,
                                new SensorDoubt(
                                    sensor.key(),
                                    SensorDoubt.Kind.VALUES_TOO_SMALL,
                                    array.site().location().startOf(day.date()).toEpochMilli(),
                                    day.lastSample().toEpochMilli(),
                                    0))));
    ended.addAll(open.values());
    return ended;
  }

  private static boolean lasts(Spell spell, List<PvDay> recent) {
    List<PvDay> later = recent.stream().filter(day -> day.date().isAfter(spell.lastDay)).toList();
    return later.size() < recent.size()
        && later.stream().filter(PvDay::hasEnergy).count() <= GOOD_DAYS_TO_END;
  }

  private static Optional<Sensor> suspect(Installation array, PvDay day, Doubt doubt) {
    return (doubt.isOfLight()
            ? Irradiances.used(array).stream()
            : day.judgedSource().map(OutputSensors::quantityOf).stream()
                .flatMap(quantity -> array.sensors(quantity).stream()))
        .findFirst();
  }

  private static Problem problem(
      Sensor sensor,
      Instant since,
      Instant until,
      Problem.Phase phase,
      String headline,
      String advice) {
    return new Problem(
        AlarmKind.FAILED_SENSOR,
        sensor.key(),
        since,
        until,
        phase,
        new Problem.Account(Urgency.CHECK, headline, advice, Links.to(sensor), 0, null, null));
  }
}

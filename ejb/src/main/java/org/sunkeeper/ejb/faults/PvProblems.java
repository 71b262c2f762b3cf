package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.analytics.faults.Doubt;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Links;
import org.sunkeeper.ejb.plant.Sentences;
import org.sunkeeper.persistence.faults.FaultEpisode;
import org.sunkeeper.persistence.faults.FaultEpisodes;
import org.sunkeeper.persistence.faults.PvDay;
import org.sunkeeper.persistence.plant.Installation;

/** An array's episodes and doubts, as alarms need them. */
@ApplicationScoped
public class PvProblems {
  @Inject FaultEpisodes episodes;
  @Inject PvStatus status;

  List<Problem> of(Installation array) {
    List<PvDay> recent = status.recent(array);
    return Stream.concat(
            episodes.overlapping(array, TimeSpan.ALL.from(), TimeSpan.ALL.to()).stream()
                .map(episode -> problem(array, episode, recent)),
            PvStatus.telling(recent).stream()
                .flatMap(
                    day ->
                        day.doubt().stream().flatMap(doubt -> doubted(array, day, doubt).stream())))
        .toList();
  }

  private static Problem problem(Installation array, FaultEpisode episode, List<PvDay> recent) {
    FaultClass faultClass = episode.faultClass();
    return new Problem(
        AlarmKind.PV_FAULT,
        array.key(),
        episode.start(),
        episode.end(),
        episode.ongoing() ? Problem.Phase.PRESENT : Problem.Phase.OVER,
        new Problem.Account(
            faultClass.equals(FaultClass.SHADING) ? Urgency.ATTENTION : Urgency.FAULT,
            faultClass.words(),
            faultClass.advice(),
            Links.to("/episode", array) + "&at=" + episode.start(),
            faultClass.lossShare(PvArrays.nameplate(array)),
            episode.ongoing() ? PvStatus.lostKwhPerDay(array, episode, recent) : null,
            episode.lostKwh()));
  }

  /** It is the sensor's problem, so that arrays which share the sensor raise one alarm. */
  private static Optional<Problem> doubted(Installation array, PvDay day, Doubt doubt) {
    Stream<Quantity> suspects =
        doubt == Doubt.POWER_TOO_SMALL || doubt == Doubt.POWER_TOO_LARGE
            ? PvArrays.powerSource(array).stream()
            : Stream.of(Quantity.POA_IRRADIANCE, Quantity.GHI);
    return suspects
        .flatMap(quantity -> array.sensors(quantity).stream())
        .findFirst()
        .map(
            sensor ->
                new Problem(
                    AlarmKind.FAILED_SENSOR,
                    sensor.key(),
                    array.site().location().startOf(day.date()),
                    day.lastSample(),
                    Problem.Phase.PRESENT,
                    new Problem.Account(
                        Urgency.CHECK,
                        Sentences.of("alarm.implausible"),
                        Sentences.of("doubt." + doubt),
                        Links.to(sensor),
                        0,
                        null,
                        null)));
  }
}

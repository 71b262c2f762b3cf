package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Links;
import org.sunkeeper.persistence.faults.FaultEpisode;
import org.sunkeeper.persistence.faults.FaultEpisodes;
import org.sunkeeper.persistence.faults.PvDay;
import org.sunkeeper.persistence.plant.Installation;

/** An array's episodes, as alarms need them. */
@ApplicationScoped
public class PvProblems {
  @Inject FaultEpisodes episodes;
  @Inject PvStatus status;

  List<Problem> of(Installation array) {
    List<PvDay> recent = status.recent(array);
    return episodes.overlapping(array, TimeSpan.ALL.from(), TimeSpan.ALL.to()).stream()
        .map(episode -> problem(array, episode, recent))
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
}

package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sunkeeper.analytics.alarms.AlarmFloor;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.ArrayLoss;
import org.sunkeeper.analytics.alarms.ArrayTriage;
import org.sunkeeper.analytics.alarms.Incident;
import org.sunkeeper.analytics.alarms.LossPattern;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.alarms.SiteTriage;
import org.sunkeeper.analytics.alarms.Symptom;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.ledger.Ledger;
import org.sunkeeper.analytics.ledger.Prices;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Links;
import org.sunkeeper.persistence.alarms.Downtime;
import org.sunkeeper.persistence.alarms.Downtimes;
import org.sunkeeper.persistence.faults.FaultEpisode;
import org.sunkeeper.persistence.faults.FaultEpisodes;
import org.sunkeeper.persistence.faults.PvDay;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.ledger.PriceLists;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** Arrays' episodes, as alarms need them. */
@ApplicationScoped
public class PvProblems {
  /** An array that is spared shows it within this long of the others' onset. */
  private static final Duration WITNESSED_FOR = Duration.ofDays(1);

  private static final long LEAST_WITNESSED_MS = Duration.ofMinutes(15).toMillis();

  @Inject FaultEpisodes episodes;
  @Inject PvDays days;
  @Inject PvStatus status;
  @Inject Downtimes downtimes;
  @Inject PriceLists prices;

  /** Of all of one site's arrays. */
  List<Incident> of(List<Installation> arrays, Instant asOf) {
    Site site = arrays.get(0).site();
    List<Downtime> planned = downtimes.of(site);
    Map<String, ArrayTriage> triages = new LinkedHashMap<>();
    arrays.forEach(array -> triages.put(array.key(), triage(array, TimeSpan.ALL, planned)));
    // An array that is meant to be off keeps its own alarm, which its downtime mutes.
    List<Downtime> ofArrays =
        planned.stream().filter(one -> one.installation().isPresent()).toList();
    return new SiteTriage(
            triages,
            floor(site),
            site.location(),
            (key, symptom, from, to) ->
                wasSpared(site.installation(key).orElseThrow(), symptom, from, to))
        .incidents(asOf, loss -> isPlanned(loss.problem(), ofArrays));
  }

  /** With as much before and after a span as its verdicts and patterns depend on. */
  ArrayTriage around(Installation array, TimeSpan span) {
    return triage(
        array,
        span.widenedBy(Duration.ofDays(2L * LossPattern.YEAR_DAYS)),
        downtimes.of(array.site()));
  }

  static AlarmFloor floor(Site site) {
    return AlarmFloor.of(site.alarmFloor(), site.presentPricePerKwh());
  }

  private ArrayTriage triage(Installation array, TimeSpan span, List<Downtime> planned) {
    List<FaultEpisode> found = episodes.overlapping(array, span.from(), span.to());
    List<PvDay> recent =
        found.stream().anyMatch(FaultEpisode::ongoing) ? status.recent(array) : List.of();
    PvArray nameplate = PvArrays.nameplate(array);
    Prices priced = prices.of(array.site());
    List<ArrayLoss> losses = new ArrayList<>();
    for (FaultEpisode episode : found) {
      Problem problem =
          afterDowntime(
              problem(array, episode, recent), new Ledger(episode.bookings(), priced), planned);
      losses.add(
          new ArrayLoss(
              problem, episode.faultClass(), nameplate.ratedPowerW(), isPlanned(problem, planned)));
    }
    return new ArrayTriage(
        losses,
        found.isEmpty() ? Days.ALL : days.extent(array).orElse(Days.ALL),
        floor(array.site()),
        array.site().location());
  }

  private static boolean isPlanned(Problem problem, List<Downtime> planned) {
    return planned.stream()
        .anyMatch(one -> one.explains(problem.subject(), problem.start(), problem.lastSeen()));
  }

  /**
   * With its price. One that began in downtime and has outlasted it counts from the downtime's end.
   */
  private static Problem afterDowntime(Problem whole, Ledger ledger, List<Downtime> planned) {
    Instant start = whole.start();
    for (Downtime downtime : planned) {
      start =
          downtime.isOutlasted(whole.subject(), start, whole.lastSeen()) ? downtime.end() : start;
    }
    return new Problem(
        whole.kind(),
        whole.subject(),
        start,
        whole.lastSeen(),
        whole.phase(),
        whole.account().losing(ledger.between(start.toEpochMilli(), Long.MAX_VALUE)));
  }

  private Problem problem(Installation array, FaultEpisode episode, List<PvDay> recent) {
    Blame blame = Blame.of(array, episode);
    FaultClass faultClass = episode.faultClass();
    return new Problem(
        AlarmKind.PV_FAULT,
        array.key(),
        episode.start(),
        episode.end(),
        phase(episode),
        new Problem.Account(
            Symptom.urgencyOf(faultClass).orElse(Urgency.CHECK),
            blame.words(),
            blame.advice(),
            Links.to("/episode", array) + "&at=" + episode.start(),
            blame.lossShare(),
            episode.ongoing() ? status.lostKwhPerDay(array, episode, recent) : null,
            episode.lostKwh()));
  }

  private static Problem.Phase phase(FaultEpisode episode) {
    return episode.awaitsSun()
        ? Problem.Phase.FADING
        : episode.ongoing() ? Problem.Phase.PRESENT : Problem.Phase.OVER;
  }

  private boolean wasSpared(Installation array, Symptom symptom, Instant from, Instant to) {
    Instant until = Collections.min(List.of(to, from.plus(WITNESSED_FOR)));
    return days
        .between(array, new TimeSpan(from, until).days(array.site().location().zone()))
        .stream()
        .flatMap(day -> day.runs().stream())
        .filter(run -> !Symptom.of(run.faultClass()).equals(Optional.of(symptom)))
        .anyMatch(
            run ->
                Math.min(run.endMs(), until.toEpochMilli())
                        - Math.max(run.startMs(), from.toEpochMilli())
                    >= LEAST_WITNESSED_MS);
  }
}

package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.faults.Doubt;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.Run;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.persistence.faults.FaultEpisode;
import org.sunkeeper.persistence.faults.FaultEpisodes;
import org.sunkeeper.persistence.faults.PvDay;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.plant.Installation;

/** An array's status line, from its newest findings. */
@ApplicationScoped
public class PvStatus {

  private static final int RECENT_DAYS = 7;

  @Inject PvDays days;
  @Inject FaultEpisodes episodes;

  Status of(Installation array) {
    if (PvArrays.powerSource(array).isEmpty()) {
      return Status.unknown("status.needsPower");
    }
    Optional<PvDay> newest = days.lastBefore(array, Days.ALL.last().plusDays(2));
    if (newest.isEmpty()) {
      return Status.unknown("status.noReadings");
    }
    Days plotted =
        new Days(newest.get().date().minusDays(Status.PLOTTED_DAYS - 1), newest.get().date());
    List<PvDay> shown = days.between(array, plotted);
    Verdict verdict =
        verdict(array, shown.subList(Math.max(0, shown.size() - RECENT_DAYS), shown.size()));

    return Status.line(
            verdict.severity, verdict.textKey, verdict.lostKwhPerDay, verdict.arguments.toArray())
        .over(
            shown,
            PvDay::date,
            day -> day.energy().energyKwh(),
            day ->
                day.runs().stream()
                    .anyMatch(run -> run.isLasting() && run.faultClass().state().isFault()));
  }

  private record Verdict(
      Status.Severity severity,
      String textKey,
      List<Object> arguments,
      OptionalDouble lostKwhPerDay) {
    Verdict(Status.Severity severity, String textKey) {
      this(severity, textKey, List.of(), OptionalDouble.empty());
    }
  }

  private Verdict verdict(Installation array, List<PvDay> recent) {
    if (PvArrays.hasEnergyAlone(array)) {
      return new Verdict(Status.Severity.UNKNOWN, "status.energyAlone");
    }
    if (!PvArrays.has(array, Quantity.POA_IRRADIANCE)) {
      return new Verdict(Status.Severity.UNKNOWN, "status.needsIrradiance");
    }
    Optional<PvDay> telling =
        recent.stream()
            .filter(day -> day.judged() || day.doubt().isPresent())
            .reduce((older, newer) -> newer);
    Optional<Doubt> doubt = telling.flatMap(PvDay::doubt);
    if (doubt.isPresent()) {
      return new Verdict(Status.Severity.CHECK, "doubt." + doubt.get());
    }
    Optional<FaultEpisode> newest =
        episodes.endedBy(array, TimeSpan.ALL.to(), 1).stream().findFirst();
    Optional<FaultEpisode> ongoing = newest.filter(FaultEpisode::ongoing);
    if (ongoing.isPresent()) {
      FaultClass faultClass = ongoing.get().faultClass();
      double lossShare = faultClass.lossShare(PvArrays.nameplate(array));
      return new Verdict(
          Status.Severity.FAULT,
          "status.fault",
          List.of(faultClass, ongoing.get().start()),
          usualDayKwh(recent).stream().map(kwh -> kwh * lossShare).findFirst());
    }
    if (telling.isEmpty()) {
      return new Verdict(Status.Severity.UNKNOWN, "status.tooDark");
    }
    List<Run> runs = telling.get().runs();
    Instant judgedUntil = Instant.ofEpochMilli(runs.get(runs.size() - 1).endMs());
    return new Verdict(
        Status.Severity.OK,
        newest.isEmpty() ? "status.healthy" : "status.recovered",
        newest
            .map(last -> List.<Object>of(judgedUntil, last.faultClass(), last.end()))
            .orElse(List.of(judgedUntil)),
        OptionalDouble.of(0));
  }

  /** The newest day is left out if there are others, since it may not be over. */
  private static OptionalDouble usualDayKwh(List<PvDay> recent) {
    return recent.stream()
        .limit(Math.max(1, recent.size() - 1))
        .map(day -> day.energy().expectedKwh())
        .filter(Objects::nonNull)
        .mapToDouble(Double::doubleValue)
        .average();
  }
}

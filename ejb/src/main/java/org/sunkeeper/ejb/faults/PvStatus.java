package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.alarms.Symptom;
import org.sunkeeper.analytics.cleaning.Outlook;
import org.sunkeeper.analytics.faults.Doubt;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.Run;
import org.sunkeeper.analytics.quality.SensorDoubt;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.persistence.cleaning.Soilings;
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
  @Inject Soilings soilings;

  Status of(Installation array) {
    if (!PvArrays.hasOutput(array)) {
      return Status.unknown("status.needsPower");
    }
    List<PvDay> shown = plotted(array);
    return shown.isEmpty()
        ? Status.unknown("status.noReadings")
        : verdict(array, newest(shown))
            .over(
                shown,
                PvDay::date,
                day -> day.energy().energyKwh(),
                day ->
                    day.runs().stream()
                        .anyMatch(
                            run -> run.isLasting() && Symptom.of(run.faultClass()).isPresent()));
  }

  /** Its newest days, oldest first. */
  List<PvDay> recent(Installation array) {
    return newest(plotted(array));
  }

  private List<PvDay> plotted(Installation array) {
    return days.lastBefore(array, Days.ALL.last().plusDays(2))
        .map(
            last ->
                days.between(
                    array, new Days(last.date().minusDays(Status.PLOTTED_DAYS - 1), last.date())))
        .orElse(List.of());
  }

  private static List<PvDay> newest(List<PvDay> plotted) {
    return plotted.subList(Math.max(0, plotted.size() - RECENT_DAYS), plotted.size());
  }

  /** The newest day that says anything. */
  static Optional<PvDay> telling(List<PvDay> recent) {
    return recent.stream()
        .filter(day -> day.judged() || day.doubt().isPresent() || !day.sensorDoubts().isEmpty())
        .reduce((older, newer) -> newer);
  }

  private Status verdict(Installation array, List<PvDay> recent) {
    Optional<PvDay> telling = telling(recent);
    Optional<FaultEpisode> newest =
        episodes.endedBy(array, TimeSpan.ALL.to(), 1).stream()
            .filter(episode -> Symptom.of(episode.faultClass()).isPresent())
            .findFirst();
    Optional<Doubt> doubt = telling.flatMap(PvDay::doubt);
    // A fault that another witness has shown matters more than the sensor that it stood in for.
    if (doubt.isPresent()
        && !(telling.get().judged() && newest.filter(FaultEpisode::ongoing).isPresent())) {
      return Status.line(Status.Severity.CHECK, "doubt." + doubt.get(), OptionalDouble.empty());
    }
    if (telling.isPresent() && !telling.get().judged()) {
      SensorDoubt first = telling.get().sensorDoubts().get(0);
      return Status.line(
          Status.Severity.CHECK,
          "status.doubted",
          OptionalDouble.empty(),
          first.sensor(),
          array
              .site()
              .sensor(first.sensor())
              .map(sensor -> DoubtWords.headline(first, sensor))
              .orElse(""));
    }
    if (newest.isPresent() && newest.get().awaitsSun()) {
      return Status.line(
          Status.Severity.CHECK,
          "status.awaitsSun",
          OptionalDouble.empty(),
          newest.get().faultClass(),
          newest.get().start());
    }
    if (newest.isPresent() && newest.get().ongoing()) {
      FaultClass faultClass = newest.get().faultClass();

      return Status.line(
          Status.Severity.valueOf(Symptom.urgencyOf(faultClass).orElseThrow().name()),
          "status.fault",
          OptionalDouble.of(lostKwhPerDay(array, newest.get(), recent)),
          Blame.of(array, newest.get()),
          newest.get().start());
    }
    boolean rough = Yardsticks.on(array, telling.orElse(recent.get(recent.size() - 1))).isPresent();
    if (telling.isEmpty()) {
      return Status.unknown(rough ? "status.needsHistory" : "status.tooDark");
    }
    List<Run> runs = telling.get().runs();
    Instant judgedUntil = Instant.ofEpochMilli(runs.get(runs.size() - 1).endMs());
    // A yardstick cannot tell that nothing is lost.
    OptionalDouble lostKwh = rough ? OptionalDouble.empty() : OptionalDouble.of(0);
    return newest
        .map(
            last ->
                Status.line(
                    Status.Severity.OK,
                    rough ? "status.roughlyRecovered" : "status.recovered",
                    lostKwh,
                    judgedUntil,
                    Blame.of(array, last),
                    last.end()))
        .orElseGet(
            () ->
                Status.line(
                    Status.Severity.OK,
                    rough ? "status.roughlyHealthy" : "status.healthy",
                    lostKwh,
                    judgedUntil));
  }

  /**
   * Its share of what the dirt leaves of a usual day where that is known, and else what it has
   * taken on the newest days.
   */
  double lostKwhPerDay(Installation array, FaultEpisode episode, List<PvDay> recent) {
    // The newest day may not be over.
    List<PvDay> whole = recent.subList(0, recent.size() > 1 ? recent.size() - 1 : recent.size());
    double share = Blame.of(array, episode).lossShare();
    OptionalDouble usualKwh =
        whole.stream()
            .map(day -> day.energy().expectedKwh())
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .average();
    if (usualKwh.isPresent() && episode.faultClass().isSized()) {
      return share
          * usualKwh.getAsDouble()
          * (1 - soilings.of(array).outlook().map(Outlook::loss).orElse(0.0));
    }

    return whole.stream()
        .filter(
            day -> day.judged() && day.runs().get(0).startMs() >= episode.start().toEpochMilli())
        .mapToDouble(day -> day.runs().stream().mapToDouble(Run::lostKwh).sum())
        .average()
        .orElseGet(
            () ->
                Math.max(
                    episode.lostKwh(),
                    share
                        * whole.stream()
                            .filter(PvDay::hasEnergy)
                            .mapToDouble(day -> day.energy().energyKwh())
                            .average()
                            .orElse(0)));
  }
}

package org.sunkeeper.it.bench.plants;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sunkeeper.analytics.faults.State;
import org.sunkeeper.it.bench.Report;

/** Findings from whole files, held against the labels. */
record HindsightScore(
    double healthyYears,
    long falseEpisodes,
    long touchingEpisodes,
    Samples healthy,
    long events,
    long coveredEvents,
    double highestRatio,
    List<String> episodeKinds,
    List<String> alarmKinds) {

  /** Power readings in healthy time. A judged one counts however low the sun is. */
  record Samples(long judged, long faulty, long daylight, long unjudgedDaylight) {
    static Samples of(PlantSite site, HealthyTime healthy, String array) {
      Map<Instant, State> states = new HashMap<>(site.states(array));
      states.keySet().removeIf(time -> !healthy.contains(array, time));
      List<State> daylight =
          site.plant().daylight(array).keySet().stream()
              .filter(time -> healthy.contains(array, time))
              .map(time -> states.getOrDefault(time, State.NOT_JUDGED))
              .toList();
      return new Samples(
          states.values().stream().filter(State::isJudged).count(),
          states.values().stream().filter(State::isFault).count(),
          daylight.size(),
          daylight.stream().filter(state -> !state.isJudged()).count());
    }

    Samples plus(Samples other) {
      return new Samples(
          judged + other.judged,
          faulty + other.faulty,
          daylight + other.daylight,
          unjudgedDaylight + other.unjudgedDaylight);
    }

    double faultyPercent() {
      return 100.0 * faulty / judged;
    }
  }

  static HindsightScore of(Findings found) {
    HealthyTime healthy = HealthyTime.of(found.plant());
    List<SeenEpisode> episodes = found.episodes();
    return new HindsightScore(
        healthy.arrayYears(),
        episodes.stream().filter(one -> healthy.holdsMostOf(one.array(), one.span())).count(),
        episodes.stream().filter(one -> healthy.touches(one.array(), one.span())).count(),
        healthy.byArray().keySet().stream()
            .map(array -> Samples.of(found.site(), healthy, array))
            .reduce(new Samples(0, 0, 0, 0), Samples::plus),
        found.plant().events().size(),
        found.plant().events().stream().filter(found::covers).count(),
        found.site().highestMonthlyRatio(),
        episodes.stream().map(SeenEpisode::kind).toList(),
        // A file of past years always ends in silence.
        found.alarms().stream()
            .map(SeenAlarm::kind)
            .filter(kind -> !kind.equals("SILENT_LOGGER"))
            .toList());
  }

  HindsightScore plus(HindsightScore other) {
    return new HindsightScore(
        healthyYears + other.healthyYears,
        falseEpisodes + other.falseEpisodes,
        touchingEpisodes + other.touchingEpisodes,
        healthy.plus(other.healthy),
        events + other.events,
        coveredEvents + other.coveredEvents,
        Double.isNaN(highestRatio) || other.highestRatio > highestRatio
            ? other.highestRatio
            : highestRatio,
        Stream.concat(episodeKinds.stream(), other.episodeKinds.stream()).toList(),
        Stream.concat(alarmKinds.stream(), other.alarmKinds.stream()).toList());
  }

  static void table() {
    Report.table(
        "Ordinary plants with hindsight, against model-labelled spans",
        "Plant",
        "Healthy array-years",
        "False episodes a year",
        "Touching healthy time",
        "Healthy called faulty",
        "Healthy daylight unjudged",
        "Events of the right kind",
        "Highest monthly ratio",
        "Episodes",
        "Alarms");
  }

  void row(String name) {
    Report.row(
        name,
        Report.format("%.2f", healthyYears),
        Cells.perYear(falseEpisodes, healthyYears),
        Cells.perYear(touchingEpisodes, healthyYears),
        Cells.number("%.2f %%", healthy.faultyPercent()),
        Cells.number("%.1f %%", 100.0 * healthy.unjudgedDaylight / healthy.daylight),
        Cells.share(coveredEvents, events),
        Cells.number("%.2f", highestRatio),
        Cells.counts(episodeKinds),
        Cells.counts(alarmKinds));
  }
}

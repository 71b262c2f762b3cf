package org.sunkeeper.analytics.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.survey.LightCheck;
import org.sunkeeper.analytics.ledger.Booking;
import org.sunkeeper.analytics.ledger.LossCause;

/** Joins the days' runs into episodes: lasting losses, which may span nights and gaps. */
public final class Episodes {
  /** Overcast days have no shade. A season of it goes on through this many. */
  @Internal public static final Duration SHADE_GAP = Duration.ofDays(14);

  /** Two underperformances that are this near in per cent are the same one. */
  private static final int SAME_WITHIN_PERCENT = 12;

  private static final long BRIEF_MS = Duration.ofHours(4).toMillis();

  private static final double LARGEST_SENSOR_ERROR = 0.45;
  private static final long LONGEST_WAIT_MS = Duration.ofDays(7).toMillis();

  private Episodes() {}

  /** An episode, which is ongoing if the array has not been seen to recover. */
  public record Episode(Run run, boolean ongoing) {}

  /**
   * From runs in time order. A season of recurring shade is one episode, which others may lie
   * within. It is never ongoing. Curtailment hides a fault, and does not end it.
   */
  public static List<Episode> of(List<Run> runs) {
    List<Run> lasting =
        joinEqual(
            absorbBrief(
                joinEqual(
                    joinUnsteady(
                        joinEqual(
                            runs.stream()
                                .filter(run -> run.faultClass().state() != State.CURTAILED)
                                .map(run -> isFixedShade(run) ? run.as(FaultClass.NORMAL) : run)
                                .toList())))));
    List<Episode> episodes = new ArrayList<>();
    for (int i = 0; i < lasting.size(); i++) {
      if (lasting.get(i).faultClass().state().isFault()) {
        episodes.add(
            new Episode(
                lasting
                    .get(i)
                    .losing(
                        bookings(lasting.get(i), runs).stream().mapToDouble(Booking::kwh).sum()),
                i == lasting.size() - 1));
      }
    }
    Set<Long> starts =
        episodes.stream().map(episode -> episode.run.startMs()).collect(Collectors.toSet());
    seasons(runs).stream()
        .filter(run -> run.isLasting() && !starts.contains(run.startMs()))
        .forEach(run -> episodes.add(new Episode(run, false)));
    episodes.sort(Comparator.comparing(episode -> episode.run.startMs()));
    return episodes;
  }

  /** What an episode lost, run by run, from the runs that it was joined from. */
  @Internal
  public static List<Booking> bookings(Run episode, List<Run> runs) {
    int first = Collections.binarySearch(runs, episode, Comparator.comparing(Run::startMs));
    return runs.subList(first < 0 ? -first - 1 : first, runs.size()).stream()
        .takeWhile(run -> run.startMs() < episode.endMs())
        .filter(
            run -> run.faultClass().state().isFault() && isFixedShade(run) == isFixedShade(episode))
        .map(
            run ->
                new Booking(
                    isFixedShade(run)
                        ? LossCause.SHADING
                        : run.faultClass().isWithoutPower() ? LossCause.OUTAGE : LossCause.FAULTS,
                    run.startMs(),
                    run.endMs(),
                    run.lostKwh()))
        .toList();
  }

  /** A few odd hours within a long partial loss are still that loss. */
  private static List<Run> absorbBrief(List<Run> runs) {
    List<Run> absorbed = new ArrayList<>(runs);
    for (int at = 1; at + 1 < runs.size(); at++) {
      Run before = runs.get(at - 1);
      Run run = runs.get(at);
      if (run.faultClass().state() == State.SHADING
          && before.faultClass().state().isFault()
          && before.faultClass().equals(runs.get(at + 1).faultClass())
          && run.judgedMs() < BRIEF_MS
          && before.judgedMs() > BRIEF_MS) {
        absorbed.set(at, run.as(before.faultClass()));
      }
    }
    return absorbed;
  }

  private static boolean isFixedShade(Run run) {
    return run.faultClass().equals(FaultClass.FIXED_SHADE);
  }

  private static List<Run> seasons(List<Run> runs) {
    return join(
        runs.stream().filter(Episodes::isFixedShade).toList(),
        (before, next) -> next.startMs() - before.endMs() < SHADE_GAP.toMillis());
  }

  private static List<Run> joinEqual(List<Run> runs) {
    return join(
        runs,
        (before, next) ->
            before.faultClass().cause().equals(next.faultClass().cause())
                && (next.faultClass().state() == State.TRACKER_STALLED
                    || Math.abs(before.faultClass().count() - next.faultClass().count())
                        < SAME_WITHIN_PERCENT));
  }

  private static List<Run> join(List<Run> runs, BiPredicate<Run, Run> goesOn) {
    List<Run> joined = new ArrayList<>();
    double countMs = 0;
    for (Run run : runs) {
      int last = joined.size() - 1;
      if (last >= 0 && goesOn.test(joined.get(last), run)) {
        // Only an underperformance's count differs between them, or a stall's.
        countMs += (double) run.faultClass().count() * run.judgedMs();
        long judgedMs = joined.get(last).judgedMs() + run.judgedMs();
        joined.set(
            last,
            joined
                .get(last)
                .followedBy(
                    run,
                    judgedMs == 0
                        ? run.faultClass()
                        : new FaultClass(
                            run.faultClass().state(), (int) Math.round(countMs / judgedMs))));
      } else {
        joined.add(run);
        countMs = (double) run.faultClass().count() * run.judgedMs();
      }
    }
    return joined;
  }

  /**
   * Leaves only lasting runs. Melting snow or a tripping inverter passes through many classes in
   * short runs, so a short fault joins the fault that it touches, under the longer one's class.
   */
  private static List<Run> joinUnsteady(List<Run> runs) {
    List<Run> joined = new ArrayList<>();
    long leadingMs = 0;
    boolean steady = false;
    for (Run run : runs) {
      int last = joined.size() - 1;
      boolean touches =
          last >= 0
              && run.faultClass().state().isFault()
              && joined.get(last).faultClass().state().isFault();
      if (touches && !(steady && run.isLasting())) {
        Run before = joined.get(last);
        boolean leads = run.judgedMs() > leadingMs;
        joined.set(last, before.followedBy(run, leads ? run.faultClass() : before.faultClass()));
        leadingMs = Math.max(leadingMs, run.judgedMs());
        steady |= run.isLasting();
      } else {
        joined.add(run);
        leadingMs = run.judgedMs();
        steady = run.isLasting();
      }
    }
    joined.removeIf(run -> !run.isLasting());
    return joined;
  }

  /**
   * Whether an ongoing episode still waits for sun, to show that it is not the irradiance sensor
   * that reads too much. No sensor's error makes a loss of half the power, and after a week the
   * wait costs more than a false alarm.
   */
  @Internal
  public static boolean awaitsSun(Episode episode, PvPlant plant, Supplier<LightCheck> light) {
    Run run = episode.run;
    return episode.ongoing
        && run.faultClass().isSized()
        && run.faultClass().lossShare(plant.array()) < LARGEST_SENSOR_ERROR
        && run.endMs() - run.startMs() < LONGEST_WAIT_MS
        && light.get().mayReadHighSince(plant.location().dateOf(run.startMs()));
  }
}

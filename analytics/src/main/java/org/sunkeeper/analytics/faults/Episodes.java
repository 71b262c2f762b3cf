package org.sunkeeper.analytics.faults;

import java.util.ArrayList;
import java.util.List;

/** Joins the days' runs into episodes: lasting losses, which may span nights and gaps. */
public final class Episodes {
  private Episodes() {}

  /** An episode, which is ongoing if the array has not been seen to recover. */
  public record Episode(Run run, boolean ongoing) {}

  /** From runs in time order. */
  public static List<Episode> of(List<Run> runs) {
    List<Run> lasting = joinEqual(joinUnsteady(joinEqual(runs)));
    List<Episode> episodes = new ArrayList<>();
    for (int i = 0; i < lasting.size(); i++) {
      if (lasting.get(i).faultClass().state().isFault()) {
        episodes.add(new Episode(lasting.get(i), i == lasting.size() - 1));
      }
    }
    return episodes;
  }

  private static List<Run> joinEqual(List<Run> runs) {
    List<Run> joined = new ArrayList<>();
    for (Run run : runs) {
      int last = joined.size() - 1;
      if (last >= 0 && joined.get(last).faultClass().equals(run.faultClass())) {
        joined.set(last, joined.get(last).followedBy(run, run.faultClass()));
      } else {
        joined.add(run);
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
}

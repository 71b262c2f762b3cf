package org.sunkeeper.ejb.cleaning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.cleaning.DrySpell;
import org.sunkeeper.analytics.cleaning.Rain;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.washes.Strategy;

/**
 * An installation's soiling over a range of days, for its page.
 *
 * @param cleanings newest first, as are the soiling intervals
 * @param watching null if its sensors and their step show no wash as it happens
 */
public record SoilingHistory(
    Dirt dirt,
    Days range,
    List<SoilingDay> days,
    Rain rain,
    List<Seen> cleanings,
    List<DrySpell> intervals,
    @Nullable Watching watching) {

  /**
   * How washes are seen.
   *
   * @param ownVersion the number of the detector that learned from labels, or 0 for the simulated
   *     one
   */
  public record Watching(
      Strategy strategy, boolean thermometer, int ownVersion, int labelsLearned) {}
}

package org.sunkeeper.analytics.faults.blocks;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.PathState;
import org.sunkeeper.analytics.readings.Days;

/**
 * An array is analysed four weeks at a time. The blocks are fixed in the calendar and each goes on
 * from the one before, so the findings do not depend on when the readings arrived.
 */
@Internal
public enum AnalysisBlocks {
  /**
   * With power and POA irradiance, the days before tell snow, shadows and how well the model fits.
   */
  BY_MODEL(5),
  /** A comparison with a reference needs the array's habits. */
  BY_REFERENCE(28);

  public static final int BLOCK_DAYS = 28;

  /** The decoder looks this far past a block before it settles it. */
  private static final int LOOK_AHEAD_DAYS = 14;

  /** Of the days' surveys, a block reads this many before it. */
  private static final int SURVEYED_DAYS = 364;

  private final int lookBackDays;

  AnalysisBlocks(int lookBackDays) {
    this.lookBackDays = lookBackDays;
  }

  /** The start of the first block whose findings a change can revise. */
  public static LocalDate firstAffected(Days changed) {
    return Days.blockOf(changed.first().minusDays(LOOK_AHEAD_DAYS + 1), BLOCK_DAYS).first();
  }

  /** The days whose readings a block's findings depend on. */
  public Days readFor(Days block) {
    return new Days(block.first().minusDays(lookBackDays), block.last().plusDays(LOOK_AHEAD_DAYS));
  }

  /** The days whose surveys a block's findings depend on. */
  public static Days surveyedFor(Days block) {
    return new Days(block.first().minusDays(SURVEYED_DAYS), block.last().plusDays(LOOK_AHEAD_DAYS));
  }

  /**
   * Has the blocks analysed in order, as far as a change reaches.
   *
   * @param withReadings the days that have readings, from {@link #firstAffected} on
   * @param storedEnd the decoded state at the end of a block, as it is stored at that moment
   * @param analyse replaces a block's stored findings
   */
  public static void rebuild(
      Days changed,
      Collection<LocalDate> withReadings,
      Function<Days, Optional<PathState>> storedEnd,
      Consumer<Days> analyse) {
    for (Days block : Days.blocksOf(withReadings, BLOCK_DAYS)) {
      Optional<PathState> oldEnd = storedEnd.apply(block);
      analyse.accept(block);
      // Later blocks start from the same state as before, so they would come out the same.
      if (block.last().isAfter(changed.last().plusDays(SURVEYED_DAYS))
          && oldEnd.isPresent()
          && storedEnd.apply(block).equals(oldEnd)) {
        return;
      }
    }
  }
}

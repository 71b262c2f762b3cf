package org.sunkeeper.persistence.readings;

import java.util.Arrays;
import java.util.BitSet;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Series;

/**
 * Takes one change back, and hands each of its readings on to a later change that sent it too.
 *
 * <p>The later changes are gone through twice, oldest first: with {@link #isOverwrittenBy}, and
 * then with {@link #handOnTo}. So only one of them is in memory at a time.
 */
public final class Undo {
  private final long[] timesMs;

  /** What the undone change wrote. */
  private final double[] undone;

  /** What would be stored without it, after the later changes so far. */
  private final double[] held;

  /** Where a later change wrote its own value, which stays. */
  private final BitSet overwritten = new BitSet();

  private final BitSet handedOn = new BitSet();

  /** The stored values must cover the times that the change wrote. */
  public Undo(Change change, Series stored) {
    timesMs = change.earlier().timesMs();
    held = change.earlier().values().clone();
    undone = Arrays.stream(timesMs).mapToDouble(time -> Change.valueAt(stored, time)).toArray();
  }

  /** Whether this later change is the first to write over any of the undone values. */
  public boolean isOverwrittenBy(Change later) {
    boolean any = false;
    for (int i = 0; i < later.earlier().size(); i++) {
      int at = Arrays.binarySearch(timesMs, later.earlier().timesMs()[i]);
      if (at >= 0 && !overwritten.get(at)) {
        overwritten.set(at);
        undone[at] = later.earlier().values()[i];
        any = true;
      }
    }
    return any;
  }

  /**
   * The later change as it stands without the undone one. Its duplicates keep their value, and its
   * conflicts are stored where nothing else is left.
   */
  public Change handOnTo(Change later) {
    Change.Builder heir = new Change.Builder();
    for (int i = 0; i < later.earlier().size(); i++) {
      long timeMs = later.earlier().timesMs()[i];
      int at = openIndex(timeMs);
      heir.wrote(timeMs, at < 0 ? later.earlier().values()[i] : held[at]);
      if (at >= 0) {
        handedOn.set(at);
      }
    }
    for (int i = 0; i < later.repeated().size(); i++) {
      long timeMs = later.repeated().timesMs()[i];
      double conflicting = later.repeated().values()[i];
      int at = openIndex(timeMs);
      if (at < 0) {
        heir.repeated(timeMs, conflicting, Double.NaN);
        continue;
      }
      double sent = Double.isNaN(conflicting) ? undone[at] : conflicting;
      if (sent != held[at] && (Double.isNaN(conflicting) || Double.isNaN(held[at]))) {
        heir.wrote(timeMs, held[at]);
        held[at] = sent;
      } else {
        heir.repeated(timeMs, sent, held[at]);
      }
    }
    return heir.build();
  }

  /** The stored values that change by it, with NaN for those that go. */
  public Series restored() {
    Arrivals restored = new Arrivals();
    for (int at = 0; at < timesMs.length; at++) {
      if (!overwritten.get(at) && held[at] != undone[at]) {
        restored.add(timesMs[at], held[at], 0);
      }
    }
    return restored.toSeries();
  }

  /** Negative unless later changes at this time still rest on the undone value. */
  private int openIndex(long timeMs) {
    int at = Arrays.binarySearch(timesMs, timeMs);
    return at >= 0 && handedOn.get(at) ? -1 : at;
  }
}

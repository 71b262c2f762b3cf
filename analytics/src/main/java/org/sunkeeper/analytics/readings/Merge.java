package org.sunkeeper.analytics.readings;

/**
 * The result of laying new values over stored ones.
 *
 * @param merged all values after the merge
 * @param written those of them that are new or replaced
 */
public record Merge(Series merged, Series written) {

  /** Hears what became of each new value. */
  public interface Outcomes {
    void stored();

    void duplicate();

    void conflict(int line, long timeMs, double kept, double offered);
  }

  /** An equal value is a duplicate. A different one is a conflict, unless it is to replace. */
  public static Merge of(Series stored, Arrivals arrivals, boolean replace, Outcomes outcomes) {
    Arrivals offered = arrivals.sorted();
    Arrivals merged = new Arrivals();
    Arrivals written = new Arrivals();
    int old = 0;
    int next = 0;
    while (old < stored.size() || next < offered.size()) {
      long timeMs =
          Math.min(
              old < stored.size() ? stored.timesMs()[old] : Long.MAX_VALUE,
              next < offered.size() ? offered.timeMs(next) : Long.MAX_VALUE);
      boolean known = old < stored.size() && stored.timesMs()[old] == timeMs;
      double before = known ? stored.values()[old++] : Double.NaN;
      double value = before;
      for (; next < offered.size() && offered.timeMs(next) == timeMs; next++) {
        if (offered.value(next) == value) {
          outcomes.duplicate();
        } else if (Double.isNaN(value) || replace) {
          value = offered.value(next);
          outcomes.stored();
        } else {
          outcomes.conflict(offered.line(next), timeMs, value, offered.value(next));
        }
      }
      merged.add(timeMs, value, 0);
      if (value != before) {
        written.add(timeMs, value, 0);
      }
    }
    return new Merge(merged.toSeries(), written.toSeries());
  }
}

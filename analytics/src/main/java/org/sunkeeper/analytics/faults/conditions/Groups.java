package org.sunkeeper.analytics.faults.conditions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.sunkeeper.analytics.Internal;

@Internal
public final class Groups {
  private Groups() {}

  /** Cuts some indexes wherever their key changes. */
  public static List<int[]> consecutive(int[] indexes, IntFunction<Object> key) {
    List<int[]> groups = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= indexes.length; to++) {
      if (to == indexes.length || !key.apply(indexes[to]).equals(key.apply(indexes[from]))) {
        groups.add(Arrays.copyOfRange(indexes, from, to));
        from = to;
      }
    }
    return groups;
  }
}

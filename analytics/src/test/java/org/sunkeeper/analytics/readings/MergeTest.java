package org.sunkeeper.analytics.readings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class MergeTest {
  private static final class Counter implements Merge.Outcomes {
    int stored;
    int duplicates;
    int conflicts;

    @Override
    public void stored() {
      stored++;
    }

    @Override
    public void duplicate() {
      duplicates++;
    }

    @Override
    public void conflict(int line, long timeMs, double kept, double offered) {
      conflicts++;
    }
  }

  @Property(seed = "1", tries = 300)
  void agreesWithAMapThatTakesValuesOneByOne(
      @ForAll @Size(max = 40) List<@IntRange(max = 89) Integer> first,
      @ForAll @Size(max = 40) List<@IntRange(max = 89) Integer> second,
      @ForAll boolean replace) {
    Map<Long, Double> expected = new TreeMap<>();
    Series stored = Series.EMPTY;
    for (List<Integer> batch : List.of(first, second)) {
      Arrivals arrivals = new Arrivals();
      Counter wanted = new Counter();
      for (int code : batch) {
        long timeMs = code / 3;
        double value = code % 3;
        arrivals.add(timeMs, value, 0);
        Double before = expected.get(timeMs);
        if (before != null && before == value) {
          wanted.duplicates++;
        } else if (before == null || replace) {
          expected.put(timeMs, value);
          wanted.stored++;
        } else {
          wanted.conflicts++;
        }
      }
      Counter counted = new Counter();
      stored = Merge.of(stored, arrivals, replace, counted).merged();
      assertThat(counted).usingRecursiveComparison().isEqualTo(wanted);
    }
    assertThat(Arrays.stream(stored.timesMs()).boxed())
        .containsExactlyElementsOf(expected.keySet());
    assertThat(Arrays.stream(stored.values()).boxed()).containsExactlyElementsOf(expected.values());
  }
}

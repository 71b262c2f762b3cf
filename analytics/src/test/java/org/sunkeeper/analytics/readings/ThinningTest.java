package org.sunkeeper.analytics.readings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ThinningTest {
  @Property(seed = "17", tries = 200)
  void eachBucketKeepsItsExtremesAndNothingElse(
      @ForAll @Size(min = 1, max = 300) List<@IntRange(min = -50, max = 50) Integer> values,
      @ForAll @IntRange(min = 1, max = 40) int bucketMs) {
    Series all =
        new Series(
            LongStream.range(0, values.size()).toArray(),
            values.stream().mapToDouble(one -> one).toArray());
    Series thinned = Thinning.extremes(all, bucketMs, at -> true);
    assertThat(thinned.timesMs()).isSorted().doesNotHaveDuplicates();
    for (long fromMs = 0; fromMs < values.size(); fromMs += bucketMs) {
      DoubleSummaryStatistics bucket =
          Arrays.stream(all.between(fromMs, fromMs + bucketMs).values()).summaryStatistics();
      assertThat(thinned.between(fromMs, fromMs + bucketMs).values())
          .hasSizeLessThan(3)
          .containsOnly(bucket.getMin(), bucket.getMax());
    }
  }

  @Test
  void aGapStaysOne() {
    assertThat(
            Thinning.extremes(
                    new Series(new long[] {0, 1, 50}, new double[] {1, 2, 3}), 10, at -> at == 0)
                .values())
        .containsExactly(1, 2, Double.NaN, 3);
  }
}

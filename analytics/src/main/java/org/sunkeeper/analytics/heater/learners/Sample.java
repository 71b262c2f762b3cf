package org.sunkeeper.analytics.heater.learners;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** One row to learn from. Rows of one group are never on both sides of a split. */
public record Sample(double[] inputs, double target, Object group) {

  /** Rows to learn from, and rows to be held to. */
  record Split(List<Sample> training, List<Sample> heldOut) {
    private static final double HELD_OUT_SHARE = 0.15;

    static Split of(List<Sample> all, Random random) {
      List<List<Sample>> groups =
          new ArrayList<>(
              all.stream()
                  .collect(
                      Collectors.groupingBy(Sample::group, LinkedHashMap::new, Collectors.toList()))
                  .values());
      Collections.shuffle(groups, random);
      int cut = (int) Math.ceil(HELD_OUT_SHARE * groups.size());
      return new Split(
          groups.stream().skip(cut).flatMap(List::stream).toList(),
          groups.stream().limit(cut).flatMap(List::stream).toList());
    }
  }
}

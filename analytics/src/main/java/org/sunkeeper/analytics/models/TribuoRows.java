package org.sunkeeper.analytics.models;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tribuo.MutableDataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;

/** Plain rows as Tribuo takes them, and its answers as a chance. */
final class TribuoRows {
  private static final Label POSITIVE = new Label("positive");
  private static final Label NEGATIVE = new Label("negative");

  /** Tribuo sorts features by name, so all names have the same number of digits. */
  private static final int FIRST_NAME = 10_000;

  private static final String[] NAMES =
      IntStream.range(FIRST_NAME, FIRST_NAME + 2000)
          .mapToObj(Integer::toString)
          .toArray(String[]::new);

  private TribuoRows() {}

  static MutableDataset<Label> dataset(List<Example> examples) {
    LabelFactory labels = new LabelFactory();
    MutableDataset<Label> dataset =
        new MutableDataset<>(new SimpleDataSourceProvenance("rows", labels), labels);
    examples.forEach(one -> dataset.add(row(one.features(), one.positive() ? POSITIVE : NEGATIVE)));
    return dataset;
  }

  static ArrayExample<Label> unlabelled(double[] features) {
    return row(features, LabelFactory.UNKNOWN_LABEL);
  }

  private static ArrayExample<Label> row(double[] features, Label label) {
    return new ArrayExample<>(label, Arrays.copyOf(NAMES, features.length), features);
  }

  static int columnOf(String name) {
    return Integer.parseInt(name) - FIRST_NAME;
  }

  static double chance(Map<String, Label> scores) {
    Label positive = scores.get(POSITIVE.getLabel());
    return positive == null ? 0 : positive.getScore();
  }
}

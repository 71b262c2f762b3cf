package org.sunkeeper.analytics.models;

import java.util.List;

/**
 * Cuts each column at its quantiles. Tribuo grows a tree many times faster on a few distinct
 * values, and no less well.
 */
record Bins(float[][] edges) {
  private static final int COUNT = 40;

  static Bins of(List<Example> examples) {
    float[][] edges = new float[examples.get(0).features().length][COUNT - 1];
    for (int column = 0; column < edges.length; column++) {
      int at = column;
      double[] sorted = examples.stream().mapToDouble(one -> one.features()[at]).sorted().toArray();
      for (int edge = 0; edge < COUNT - 1; edge++) {
        int below = (edge + 1) * (sorted.length - 1) / COUNT;
        edges[column][edge] =
            (float) ((sorted[below] + sorted[Math.min(below + 1, sorted.length - 1)]) / 2);
      }
    }
    return new Bins(edges);
  }

  /** The number of edges below each value. */
  double[] of(double[] row) {
    double[] bins = new double[row.length];
    for (int column = 0; column < row.length; column++) {
      for (float edge : edges[column]) {
        bins[column] += row[column] > edge ? 1 : 0;
      }
    }
    return bins;
  }

  /** The value above which a row's bin is above a split between bins. */
  float edge(int column, double split) {
    return edges[column][(int) split];
  }
}

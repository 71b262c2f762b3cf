package org.sunkeeper.analytics.models;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.tribuo.Model;
import org.tribuo.classification.Label;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.dtree.impurity.Entropy;
import org.tribuo.classification.ensemble.FullyWeightedVotingCombiner;
import org.tribuo.common.tree.LeafNode;
import org.tribuo.common.tree.Node;
import org.tribuo.common.tree.RandomForestTrainer;
import org.tribuo.common.tree.SplitNode;
import org.tribuo.common.tree.TreeModel;
import org.tribuo.ensemble.EnsembleModel;

/**
 * A random forest of two classes, grown by Tribuo and kept as plain numbers. So it loads without
 * running foreign code, and scores a row without making an object.
 */
public final class Forest {
  private static final int LEAF = -1;
  private static final int DEEPEST = 18;
  private static final float FEWEST_TO_SPLIT = 4;

  /** Tribuo logs a line for every tree. The level lasts only while this logger is held. */
  private static final Logger TRIBUO_LOG = Logger.getLogger("org.tribuo");

  static {
    TRIBUO_LOG.setLevel(Level.WARNING);
  }

  // Trees follow each other, each in preorder, so a node's lower branch is the next node.
  private final int[] roots;
  private final int[] columns;
  private final float[] values;
  private final int[] upperBranches;

  private Forest(int[] roots, int[] columns, float[] values, int[] upperBranches) {
    this.roots = roots;
    this.columns = columns;
    this.values = values;
    this.upperBranches = upperBranches;
  }

  /** Each split chooses among the square root of the number of columns. */
  public static Forest grow(List<Example> examples, int trees, long seed) {
    Bins bins = Bins.of(examples);
    return of(growInTribuo(examples, bins, trees, seed), bins);
  }

  static EnsembleModel<Label> growInTribuo(
      List<Example> examples, Bins bins, int trees, long seed) {
    int width = examples.get(0).features().length;
    float share = (float) Math.min(0.99, Math.max(1.01, Math.sqrt(width)) / width);
    return new RandomForestTrainer<>(
            new CARTClassificationTrainer(
                DEEPEST, FEWEST_TO_SPLIT, 0, share, false, new Entropy(), seed),
            new FullyWeightedVotingCombiner(),
            trees,
            seed)
        .train(
            TribuoRows.dataset(
                examples.stream()
                    .map(one -> new Example(bins.of(one.features()), one.positive()))
                    .toList()));
  }

  static Forest of(EnsembleModel<Label> ensemble, Bins bins) {
    List<Flat> nodes = new ArrayList<>();
    IntStream.Builder roots = IntStream.builder();
    for (Model<Label> tree : ensemble.getModels()) {
      roots.add(nodes.size());
      flatten(((TreeModel<Label>) tree).getRoot(), tree, bins, nodes);
    }
    float[] values = new float[nodes.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) nodes.get(i).value;
    }
    return new Forest(
        roots.build().toArray(),
        nodes.stream().mapToInt(Flat::column).toArray(),
        values,
        nodes.stream().mapToInt(Flat::upperBranch).toArray());
  }

  private record Flat(int column, double value, int upperBranch) {}

  private static void flatten(Node<Label> node, Model<Label> tree, Bins bins, List<Flat> nodes) {
    if (node instanceof SplitNode<Label> split) {
      int at = nodes.size();
      nodes.add(new Flat(LEAF, 0, 0));
      flatten(split.getLessThanOrEqual(), tree, bins, nodes);
      int column = TribuoRows.columnOf(tree.getFeatureIDMap().get(split.getFeatureID()).getName());
      nodes.set(at, new Flat(column, bins.edge(column, split.splitValue()), nodes.size()));
      flatten(split.getGreaterThan(), tree, bins, nodes);
    } else {
      nodes.add(new Flat(LEAF, TribuoRows.chance(((LeafNode<Label>) node).getDistribution()), 0));
    }
  }

  /** The trees' mean chance that a row is positive. */
  public double score(double[] row) {
    double sum = 0;
    for (int root : roots) {
      int node = root;
      while (columns[node] != LEAF) {
        node = row[columns[node]] > values[node] ? upperBranches[node] : node + 1;
      }
      sum += values[node];
    }
    return sum / roots.length;
  }

  public void write(DataOutputStream out) throws IOException {
    Numbers.write(out, Arrays.stream(roots).asDoubleStream().toArray());
    out.writeInt(columns.length);
    for (int node = 0; node < columns.length; node++) {
      out.writeShort(columns[node]);
      out.writeFloat(values[node]);
      out.writeInt(upperBranches[node]);
    }
  }

  public static Forest read(DataInputStream in) throws IOException {
    int[] roots = Arrays.stream(Numbers.read(in)).mapToInt(root -> (int) root).toArray();
    int size = Numbers.length(in, Short.BYTES + Float.BYTES + Integer.BYTES);
    Forest forest = new Forest(roots, new int[size], new float[size], new int[size]);
    for (int node = 0; node < size; node++) {
      forest.columns[node] = in.readShort();
      forest.values[node] = in.readFloat();
      forest.upperBranches[node] = in.readInt();
      if (forest.columns[node] != LEAF && forest.upperBranches[node] <= node) {
        throw new IOException("A branch leads back up its tree");
      }
    }
    return forest;
  }
}

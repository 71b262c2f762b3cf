package org.sunkeeper.analytics.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.Layer;
import org.deeplearning4j.nn.conf.layers.OutputLayer;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.memory.MemoryWorkspaceManager;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.dataset.DataSet;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.linalg.lossfunctions.LossFunctions.LossFunction;

/**
 * A Deeplearning4j network with a plain-array face. It is not thread safe and holds memory off the
 * heap, so it lives for one piece of work: models keep its parameters, and build it when they need
 * it.
 */
public final class Network implements AutoCloseable {
  private static final int ROWS_PER_CALL = 8192;
  private static final double LAST_RATE_SHARE = 0.05;

  private final MultiLayerNetwork network;

  /** How long and how fast to train. The rate falls to a twentieth over the steps. */
  public record Schedule(int steps, int batchRows, double rate) {}

  private Network(Layer... layers) {
    network =
        new MultiLayerNetwork(
            new NeuralNetConfiguration.Builder()
                .dataType(DataType.DOUBLE)
                .updater(new Adam())
                .list(layers)
                .build());
    network.init();
  }

  /** Layers of tanh units and one linear output. It fits the median, so outliers do not pull it. */
  public static Network medianRegression(int inputs, int... hidden) {
    return dense(inputs, hidden, Activation.TANH, output(LossFunction.L1, Activation.IDENTITY, 1));
  }

  /** Layers of tanh units and one linear output, fitted by least squares. */
  public static Network meanRegression(int inputs, int... hidden) {
    return dense(inputs, hidden, Activation.TANH, output(LossFunction.MSE, Activation.IDENTITY, 1));
  }

  /** Layers of tanh units and a softmax. */
  public static Network perceptron(int inputs, int classes, int... hidden) {
    return dense(
        inputs, hidden, Activation.TANH, output(LossFunction.MCXENT, Activation.SOFTMAX, classes));
  }

  /** Layers of sigmoid units and a softmax. */
  public static Network sigmoidPerceptron(int inputs, int classes, int... hidden) {
    return dense(
        inputs,
        hidden,
        Activation.SIGMOID,
        output(LossFunction.MCXENT, Activation.SOFTMAX, classes));
  }

  /** One layer of Gaussian units and a softmax. */
  public static Network radialBasis(int inputs, int classes, int units) {
    return new Network(
        new RadialBasisLayer(inputs, units),
        output(LossFunction.MCXENT, Activation.SOFTMAX, classes).nIn(units).build());
  }

  private static Network dense(
      int inputs, int[] hidden, Activation activation, OutputLayer.Builder output) {
    List<Layer> layers = new ArrayList<>();
    int width = inputs;
    for (int units : hidden) {
      layers.add(new DenseLayer.Builder().nIn(width).nOut(units).activation(activation).build());
      width = units;
    }
    layers.add(output.nIn(width).build());
    return new Network(layers.toArray(Layer[]::new));
  }

  private static OutputLayer.Builder output(LossFunction loss, Activation activation, int size) {
    return new OutputLayer.Builder(loss).activation(activation).nOut(size);
  }

  /** Draws first weights from the caller's generator, so that a seed decides the whole training. */
  public void randomize(Random random) {
    for (int layer = 0; layer < network.getnLayers(); layer++) {
      INDArray shape = network.getLayer(layer).getParam("W");
      double scale = (layer == network.getnLayers() - 1 ? 0.1 : 1) / Math.sqrt(shape.rows());
      double[][] weights = new double[shape.rows()][shape.columns()];
      for (double[] row : weights) {
        Arrays.setAll(row, unit -> random.nextGaussian() * scale);
      }
      setLayer(layer, weights, new double[shape.columns()]);
    }
  }

  /** Sets one layer, with a row of weights for each of its inputs. */
  public void setLayer(int layer, double[][] weights, double[] biases) {
    network.getLayer(layer).getParam("W").assign(Nd4j.createFromArray(weights));
    INDArray target = network.getLayer(layer).getParam("b");
    target.assign(Nd4j.createFromArray(biases).reshape(target.shape()));
  }

  public double[] parameters() {
    return network.params().toDoubleVector();
  }

  public void setParameters(double[] parameters) {
    network.setParams(Nd4j.createFromArray(parameters).reshape(network.params().shape()));
  }

  public void fit(double[][] inputs, double[][] targets, Schedule schedule, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, inputs.length).boxed().toList());
    Collections.shuffle(order, random);
    int batchCount = Math.max(1, inputs.length / schedule.batchRows());
    List<DataSet> batches = new ArrayList<>();
    for (int batch = 0; batch < batchCount; batch++) {
      List<Integer> rows =
          order.subList(batch * order.size() / batchCount, (batch + 1) * order.size() / batchCount);
      batches.add(new DataSet(matrix(inputs, rows), matrix(targets, rows)));
    }
    for (int step = 0; step < schedule.steps(); step++) {
      double progress = (double) step / schedule.steps();
      if (step % 20 == 0) {
        network.setLearningRate(schedule.rate() * (1 - (1 - LAST_RATE_SHARE) * progress));
      }
      network.fit(batches.get(step % batchCount));
    }
    // Every step leaves handles that ND4J frees only after a collection of the old generation.
    Nd4j.getMemoryManager().invokeGc();
  }

  /** Trains a classifier on the index of each row's class. */
  public void fit(double[][] inputs, int[] classes, Schedule schedule, Random random) {
    double[][] targets = new double[classes.length][network.layerSize(network.getnLayers() - 1)];
    for (int row = 0; row < classes.length; row++) {
      targets[row][classes[row]] = 1;
    }
    fit(inputs, targets, schedule, random);
  }

  public double[][] predict(double[][] inputs) {
    double[][] outputs = new double[inputs.length][];
    for (int from = 0; from < inputs.length; from += ROWS_PER_CALL) {
      int to = Math.min(inputs.length, from + ROWS_PER_CALL);
      try (INDArray batch = Nd4j.createFromArray(Arrays.copyOfRange(inputs, from, to));
          INDArray answer = network.output(batch);
          INDArray byRow = answer.dup('c')) {
        double[] flat = byRow.data().asDouble();
        int width = flat.length / (to - from);
        for (int row = 0; row < to - from; row++) {
          outputs[from + row] = Arrays.copyOfRange(flat, row * width, (row + 1) * width);
        }
      }
    }
    return outputs;
  }

  /** The likeliest class of each row. */
  public int[] classify(double[][] inputs) {
    return Arrays.stream(predict(inputs)).mapToInt(Network::indexOfLargest).toArray();
  }

  private static int indexOfLargest(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  private static INDArray matrix(double[][] values, List<Integer> rows) {
    return Nd4j.createFromArray(rows.stream().map(row -> values[row]).toArray(double[][]::new));
  }

  MultiLayerNetwork unwrap() {
    return network;
  }

  /**
   * Frees the workspaces, which a pooled thread would otherwise keep for good. It does so one by
   * one, because the library's own ways of closing each force a full garbage collection.
   */
  @Override
  public void close() {
    MemoryWorkspaceManager manager = Nd4j.getWorkspaceManager();
    manager.getAllWorkspacesForCurrentThread().forEach(manager::destroyWorkspace);
  }
}

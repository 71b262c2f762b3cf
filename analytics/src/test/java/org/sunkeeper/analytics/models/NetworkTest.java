package org.sunkeeper.analytics.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.junit.jupiter.api.Test;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.dataset.DataSet;
import org.nd4j.linalg.factory.Nd4j;

class NetworkTest {
  @Test
  void aRadialUnitIsAGaussianOfTheDistanceToItsCentre() {
    try (Network network = Network.radialBasis(2, 2, 1)) {
      network.setLayer(0, new double[][] {{1}, {2}}, new double[] {Math.log(0.5)});
      network.setLayer(1, new double[][] {{1, 0}}, new double[] {0, 0});
      double[] answer = network.predict(new double[][] {{2, 4}})[0];

      assertThat(Math.log(answer[0] / answer[1])).isCloseTo(Math.exp(-0.5 * 5), within(1e-12));
    }
  }

  @Property(seed = "2", tries = 5)
  void theRadialLayersGradientMatchesFiniteDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    try (Network network = Network.radialBasis(2, 3, 4)) {
      double[] parameters = random.doubles(network.parameters().length, -1, 1).toArray();
      network.setParameters(parameters);
      INDArray inputs = Nd4j.createFromArray(random.doubles(6, -1, 1).toArray()).reshape(3, 2);
      DataSet rows = new DataSet(inputs, Nd4j.eye(3).castTo(DataType.DOUBLE));
      MultiLayerNetwork inner = network.unwrap();
      inner.setInput(rows.getFeatures());
      inner.setLabels(rows.getLabels());
      inner.computeGradientAndScore();
      double[] gradient = inner.gradient().gradient().toDoubleVector();

      for (int i = 0; i < parameters.length; i++) {
        double[] scores = new double[2];
        for (int side = 0; side < 2; side++) {
          double[] moved = parameters.clone();
          moved[i] += side == 0 ? -1e-6 : 1e-6;
          network.setParameters(moved);
          scores[side] = inner.score(rows) * 3;
        }
        assertThat(gradient[i]).isCloseTo((scores[1] - scores[0]) / 2e-6, within(1e-6));
      }
    }
  }
}

package org.sunkeeper.analytics.models;

import java.util.Collection;
import org.deeplearning4j.nn.api.Layer;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.optimize.api.TrainingListener;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;

/**
 * Gaussian units for Deeplearning4j, which has none: a = exp(−β‖x − c‖²). A dense layer's
 * parameters fit them exactly, so its weights hold the centres c and its biases hold ln β.
 */
public final class RadialBasisLayer extends DenseLayer {
  private static final long serialVersionUID = 1L;

  public RadialBasisLayer(int inputs, int units) {
    setNIn(inputs);
    setNOut(units);
  }

  @Override
  public boolean hasBias() {
    return true;
  }

  @Override
  public Layer instantiate(
      NeuralNetConfiguration conf,
      Collection<TrainingListener> listeners,
      int index,
      INDArray parameters,
      boolean initialize,
      DataType type) {
    RadialBasisUnits units = new RadialBasisUnits(conf, type);
    units.setListeners(listeners);
    units.setIndex(index);
    units.setParamsViewArray(parameters);
    units.setParamTable(initializer().init(conf, parameters, initialize));
    units.setConf(conf);
    return units;
  }
}

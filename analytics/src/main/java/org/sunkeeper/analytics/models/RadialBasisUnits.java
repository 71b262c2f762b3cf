package org.sunkeeper.analytics.models;

import static java.util.Objects.requireNonNull;

import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.gradient.DefaultGradient;
import org.deeplearning4j.nn.gradient.Gradient;
import org.deeplearning4j.nn.layers.BaseLayer;
import org.deeplearning4j.nn.workspace.ArrayType;
import org.deeplearning4j.nn.workspace.LayerWorkspaceMgr;
import org.nd4j.common.primitives.Pair;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.ops.transforms.Transforms;

/** The forward and backward pass of a {@link RadialBasisLayer}. */
final class RadialBasisUnits extends BaseLayer<RadialBasisLayer> {
  private static final long serialVersionUID = 1L;

  /** Smaller activations are lost in rounding anyway, and subnormal ones are slow. */
  private static final double LOWEST_EXPONENT = -40;

  RadialBasisUnits(NeuralNetConfiguration conf, DataType type) {
    super(conf, type);
  }

  @Override
  public INDArray activate(boolean training, LayerWorkspaceMgr workspaces) {
    return workspaces.leverageTo(ArrayType.ACTIVATIONS, gaussian(exponent()));
  }

  @Override
  public Pair<Gradient, INDArray> backpropGradient(INDArray error, LayerWorkspaceMgr workspaces) {
    INDArray centres = getParam("W");
    INDArray exponent = exponent();
    INDArray byExponent = gaussian(exponent.dup()).muli(error);
    INDArray pull = byExponent.mulRowVector(sharpness().muli(2));
    INDArray byCentre = input.transpose().mmul(pull).subi(centres.mulRowVector(pull.sum(0)));
    INDArray byInput = pull.mmul(centres.transpose()).subi(input.mulColumnVector(pull.sum(1)));

    INDArray centreGradient = requireNonNull(gradientViews.get("W")).assign(byCentre);
    INDArray sharpnessGradient = requireNonNull(gradientViews.get("b"));
    sharpnessGradient.assign(byExponent.muli(exponent).sum(0).reshape(sharpnessGradient.shape()));
    Gradient gradient = new DefaultGradient();
    gradient.gradientForVariable().put("W", centreGradient);
    gradient.gradientForVariable().put("b", sharpnessGradient);
    return new Pair<>(gradient, workspaces.leverageTo(ArrayType.ACTIVATION_GRAD, byInput));
  }

  /** −β‖x − c‖² for every row and unit, as one product: [x, ‖x‖², 1] · β[2c, −1, −‖c‖²]. */
  private INDArray exponent() {
    INDArray centres = getParam("W");
    INDArray rows =
        Nd4j.hstack(input, input.mul(input).sum(true, 1), Nd4j.ones(dataType, input.rows(), 1));
    INDArray units =
        Nd4j.vstack(
            centres.mul(2),
            Nd4j.ones(dataType, 1, centres.columns()).negi(),
            centres.mul(centres).sum(true, 0).negi());
    return rows.mmul(units.muliRowVector(sharpness()));
  }

  private INDArray sharpness() {
    return Transforms.exp(getParam("b"), true);
  }

  private static INDArray gaussian(INDArray exponent) {
    return Transforms.exp(Transforms.max(exponent, LOWEST_EXPONENT, false), false);
  }

  @Override
  public boolean isPretrainLayer() {
    return false;
  }
}

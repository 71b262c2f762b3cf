package org.sunkeeper.analytics.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class TemperatureCoefficientTest {
  private static final PvPlant THIN_FILM =
      new PvPlant(
          Simulated.PLANT.array(),
          Simulated.MADRID,
          false,
          new Datasheet(OptionalDouble.empty(), -0.0025));

  private static float[] expectedW(FaultModel model, PvSamples samples) {
    return Simulated.analyse(model, samples).get(0).trace().expectedW();
  }

  /** The cells are at 57 + 3 = 60 °C: (1 − 0.0025 · 35) / (1 − 0.004 · 35). */
  @Test
  void anUntrainedArrayIsExpectedToFollowItsOwnCoefficient() {
    double[] unknown = {Double.NaN};
    PvSamples hot =
        new PvSamples(
            new long[] {Simulated.at(0, 14)},
            new double[] {2600},
            new double[] {1000},
            new double[] {57},
            unknown,
            unknown);

    double gain =
        expectedW(FaultModel.ofNameplate(THIN_FILM), hot)[0]
            / expectedW(FaultModel.ofNameplate(Simulated.PLANT), hot)[0];

    assertThat(gain).isCloseTo(0.9125 / 0.86, within(1e-6));
  }

  @Test
  void aStoredModelKeepsTheCoefficientThatItLearnedOn() {
    PvSamples samples = Simulated.healthy(16);
    FaultModel model = FaultTraining.train(new History(THIN_FILM, samples, List.of()), 1).model();
    byte[] bytes = model.toBytes();
    // The same in format 1, which has no coefficient, since its models all learned on −0.004.
    byte[] first =
        ByteBuffer.allocate(bytes.length - 8).putInt(1).put(bytes, 12, bytes.length - 12).array();

    assertThat(expectedW(FaultModel.fromBytes(Simulated.PLANT, bytes), samples))
        .isEqualTo(expectedW(model, samples));
    assertThat(expectedW(FaultModel.fromBytes(THIN_FILM, first), samples))
        .isEqualTo(expectedW(FaultModel.fromBytes(Simulated.PLANT, first), samples))
        .isNotEqualTo(expectedW(model, samples));
    assertThat(FaultModel.fromBytes(THIN_FILM, first).toBytes()).isEqualTo(first);
  }
}

package org.sunkeeper.analytics.faults.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaperMethodTest {
  private static final double[] IRRADIANCE =
      IntStream.range(0, 140).mapToDouble(i -> i * 7.0).toArray();
  private static final Recording LINEAR =
      Recording.ofScaled(IRRADIANCE, Arrays.stream(IRRADIANCE).map(g -> 2 * g).toArray(), 10);

  @Test
  void thePublishedWeightsAnswerKForKModulesOut() {
    double[][] inputs = new double[100][];
    Arrays.setAll(
        inputs, i -> new double[] {(i / 10 + 1) / 10.0, (i / 10 + 1) / 10.0 * (10 - i % 10) / 10});

    assertThat(PublishedWeights.modulesOut(inputs))
        .containsExactly(IntStream.range(0, 100).map(i -> i % 10).toArray());
  }

  @Test
  void onlyTheFirstPreparationKeepsTheOffState() {
    assertThat(Preparation.M1.apply(LINEAR).size()).isEqualTo(1400);
    assertThat(Preparation.M2.apply(LINEAR).size()).isEqualTo(1390);
  }

  @Test
  void mappingGivesEveryClassEveryWholeIrradiance() {
    Recording threeOut = Preparation.M4.apply(LINEAR).where(i -> i / 1001 == 3);

    assertThat(threeOut.modulesOut()).hasSize(1001).containsOnly(3);
    assertThat(threeOut.powerW()[503]).isCloseTo(2 * 503 * 0.7, within(1e-6));
    assertThat(threeOut.powerW()[1000]).isCloseTo(1400, within(1e-6));
  }

  @Test
  void theRadialBasisNetworkLearnsAnIdealString() {
    Recording bright = LINEAR.where(i -> LINEAR.irradianceWm2()[i] >= 200);
    try (PaperClassifier classifier = PaperClassifier.radialBasis(LINEAR, Preparation.M4, 1)) {
      int[] answers = classifier.modulesOut(bright.irradianceWm2(), bright.powerW());

      assertThat(
              IntStream.range(0, answers.length)
                  .filter(i -> answers[i] == bright.modulesOut()[i])
                  .count())
          .isGreaterThan(answers.length * 95L / 100);
    }
  }
}

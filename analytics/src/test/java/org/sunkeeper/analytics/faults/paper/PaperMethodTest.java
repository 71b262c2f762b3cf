package org.sunkeeper.analytics.faults.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.analytics.models.Network;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Series;

class PaperMethodTest {
  private static final Recording LINEAR = IdealString.RECORDING;
  private static final PvArray ARRAY = Simulated.PLANT.array();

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
  void theRadialBasisNetworkLearnsAnIdealStringAndIsTheOneThatIsStored() {
    Recording bright = LINEAR.where(i -> LINEAR.irradianceWm2()[i] >= 200);
    try (PaperClassifier classifier = IdealString.train()) {
      int[] answers = classifier.modulesOut(bright.irradianceWm2(), bright.powerW());

      assertThat(
              IntStream.range(0, answers.length)
                  .filter(i -> answers[i] == bright.modulesOut()[i])
                  .count())
          .isGreaterThan(answers.length * 95L / 100);
      // The answers are compared, since the last digits of a training differ between processors.
      try (Network stored =
          Network.radialBasis(2, PaperMethod.MODULES, PaperClassifier.HIDDEN_UNITS)) {
        stored.setParameters(PaperMethod.storedParameters());
        int[] storedAnswers =
            stored.classify(
                IntStream.range(0, answers.length)
                    .mapToObj(
                        i ->
                            new double[] {
                              bright.irradianceWm2()[i] / PaperMethod.FULL_SCALE_WM2,
                              bright.powerW()[i] / IdealString.HEALTHY_W
                            })
                    .toArray(double[][]::new));
        assertThat(
                IntStream.range(0, answers.length)
                    .filter(i -> answers[i] == storedAnswers[i])
                    .count())
            .isGreaterThan(answers.length * 99L / 100);
      }
    }
  }

  private static List<FaultClass> classes(
      double[] irradianceWm2, double[] powerW, double... voltageV) {
    long[] timesMs = LongStream.range(0, powerW.length).toArray();
    double[] unknown = Series.EMPTY.at(timesMs);
    return PaperMethod.classes(
        ARRAY,
        new PvSamples(
            timesMs,
            powerW,
            irradianceWm2,
            unknown,
            unknown,
            voltageV.length == 0 ? unknown : voltageV),
        50_000);
  }

  @Test
  void theStoredNetworkCountsTenthsOfAnyArrayEvenBeyondFullScale() {
    assertThat(
            classes(
                new double[] {800, 800, 400, 1200, 1200},
                new double[] {40_000, 28_000, 4000, 60_000, 54_000}))
        .containsExactly(
            FaultClass.NORMAL,
            FaultClass.modulesOut(3),
            FaultClass.modulesOut(8),
            FaultClass.NORMAL,
            FaultClass.modulesOut(1));
  }

  @Test
  void theGateSettlesTheOffStateAndAMissingReadingIsNotJudged() {
    assertThat(
            classes(
                new double[] {0, 800, Double.NaN, 800},
                new double[] {0, 0, 30_000, Double.NaN},
                0,
                380,
                330,
                330))
        .containsExactly(
            FaultClass.SLEEP,
            FaultClass.OPEN_CIRCUIT,
            FaultClass.NOT_JUDGED,
            FaultClass.NOT_JUDGED);
  }
}

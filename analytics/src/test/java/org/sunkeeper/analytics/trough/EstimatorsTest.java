package org.sunkeeper.analytics.trough;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.readings.Series;

class EstimatorsTest {
  private static final LocalDate DATE = LocalDate.of(2024, 5, 5);
  private static final Calibration USUAL = Calibration.usual(Loop.ACUREX);
  private static final TroughModel MODEL = TroughModel.of(Loop.ACUREX, USUAL);
  private static final Logged CLOUDY =
      Logged.controlled(DATE, FieldSimulator.acurex(0.7, 1), true, 3);

  @Test
  void anfisKnowsSteadyStatesThatItWasNotTrainedOn() {
    assertThat(MODEL.anfisRmseC(Loop.ACUREX)).isLessThan(0.3);
  }

  @Test
  void aStoredModelAnswersAlike() {
    TroughModel read = TroughModel.fromBytes(MODEL.toBytes());

    assertThat(read.calibration()).isEqualTo(USUAL);
    assertThat(read.anfis().segmentsC(0.6, 150, 240))
        .containsExactly(MODEL.anfis().segmentsC(0.6, 150, 240));
  }

  @Test
  void theObserverFollowsCloudsAndTheMorningStartAndKnowsItsError() {
    Logged.Misses misses = CLOUDY.observed(USUAL);

    assertThat(misses.rmseC())
        .isLessThan(0.4)
        .isLessThan(CLOUDY.mapped(MODEL.anfis()::segmentsC).rmseC() / 3);
    assertThat(misses.shareWithinTwoErrors()).isGreaterThan(0.95);
  }

  @Property(seed = "1", tries = 8)
  void theObserverCopesWithUnevenStepsAndGaps(
      @ForAll long seed, @ForAll @IntRange(min = 10, max = 120) int gapSamples) {
    Random random = new Random(seed);
    int[] kept =
        IntStream.range(0, CLOUDY.moments().size())
            .filter(i -> random.nextDouble() < 0.7 && (i < 300 || i >= 300 + gapSamples))
            .toArray();
    Logged thinned =
        Logged.of(
            Arrays.stream(kept).mapToObj(CLOUDY.moments()::get).toList(),
            Arrays.stream(kept).mapToObj(i -> CLOUDY.trueC()[i]).toArray(double[][]::new),
            seed);

    assertThat(thinned.observed(USUAL).rmseC()).isLessThan(1.2);
    assertThat(thinned.observed(USUAL).shareWithinTwoErrors()).isGreaterThan(0.9);
  }

  @Test
  void thePredictedOutletNeverReadsTheMeasuredOne() {
    LoopReadings read = CLOUDY.readings();
    LoopReadings other =
        new LoopReadings(
            read.inletC(),
            read.outletC().map(celsius -> 77),
            read.flow(),
            false,
            read.dniWM2(),
            read.airC(),
            Series.EMPTY,
            Series.EMPTY);

    assertThat(
            Arrays.toString(
                OutletPrediction.of(new LoopSamples(Loop.ACUREX, Logged.ALMERIA, other), USUAL)))
        .isEqualTo(Arrays.toString(OutletPrediction.of(CLOUDY.samples(), USUAL)));
  }

  @Test
  void calibratedOnOneMeasuredDayItPredictsAnother() {
    Calibration calibration =
        LoopTraining.of(List.of(EuroTrough.on("2016-07-01").lesson())).calibration();

    assertThat(EuroTrough.on("2016-07-04").rmseC(calibration)).isLessThan(1);
  }

  @Test
  void inputsBeyondTheTrainedRangeAreNotCovered() {
    BiFunction<Double, Double, Profile> at =
        (flowLS, outletC) ->
            new Profile(0, flowLS, 150, outletC, Double.NaN, new double[16], new double[16]);

    assertThat(Estimator.ANFIS.covers(Loop.ACUREX, at.apply(0.6, 240.0))).isTrue();
    assertThat(Estimator.OBSERVER.covers(Loop.ACUREX, at.apply(1.5, 180.0))).isFalse();
    assertThat(Estimator.OBSERVER.covers(Loop.ACUREX, at.apply(0.3, 310.0))).isFalse();
    // No sun holds this rise at this flow, but it passes when the pump speeds up.
    assertThat(Estimator.ANFIS.covers(Loop.ACUREX, at.apply(1.2, 280.0))).isFalse();
    assertThat(Estimator.OBSERVER.covers(Loop.ACUREX, at.apply(1.2, 280.0))).isTrue();
  }
}

package org.sunkeeper.analytics.heater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HeaterModelTest {
  private static final HeaterModel MODEL = HeaterModel.simulated();
  private static final double[] PAPERS_MEAN = {1811, 21, 76.2, 172, 2.69, 46, 53};

  private static Estimate with(Figure figure, double value) {
    double[] figures = PAPERS_MEAN.clone();
    figures[figure.index()] = value;
    return MODEL.estimate(List.of(figures)).get(0);
  }

  @Test
  void thePapersMeanHeaterGetsAboutItsMeanResults() {
    Estimate estimate = with(Figure.TILT, 46);

    assertThat(estimate.collectionRate().value()).isCloseTo(8.9, withinPercentage(5));
    assertThat(estimate.lossCoefficient().value()).isCloseTo(10, withinPercentage(5));
    assertThat(estimate.outside()).isEmpty();
    assertThat(estimate.unusual()).isFalse();
  }

  @Test
  void figuresOutsideTheRangeOrAtOddsWithEachOtherAreNamed() {
    assertThat(with(Figure.TILT, 20).outside()).containsExactly(Figure.TILT);
    assertThat(with(Figure.COLLECTOR_AREA, 6).unusual()).isTrue();
    assertThat(with(Figure.TUBES, 23).unusual()).isFalse();
  }

  @Property(seed = "1", tries = 100)
  void anyPossibleHeaterGetsPossibleResults(@ForAll long seed) {
    Random random = new Random(seed);
    Estimate estimate =
        MODEL
            .estimate(
                List.of(
                    Figure.ROOF.stream()
                        .mapToDouble(one -> random.nextDouble(one.least(), one.most()))
                        .toArray()))
            .get(0);

    assertThat(List.of(estimate.collectionRate(), estimate.lossCoefficient()))
        .allSatisfy(
            one -> assertThat(new double[] {3, one.low(), one.value(), one.high(), 17}).isSorted());
  }

  @Test
  void withoutItsFinalTemperatureAHeatersIntervalIsWiderAndStillHolds() {
    List<double[]> unseen = HeaterPhysics.draw(300, 77);
    long covered =
        unseen.stream()
            .filter(
                one -> {
                  Estimate.Interval rate =
                      MODEL.estimateWithoutTemperature(Arrays.copyOf(one, 6)).collectionRate();
                  return one[7] >= rate.low() && one[7] <= rate.high();
                })
            .count();

    assertThat(covered / 300.0).isBetween(0.84, 0.96);
  }

  @Test
  void aStoredModelAnswersAlike() {
    assertThat(HeaterModel.fromBytes(MODEL.toBytes()).estimate(List.of(PAPERS_MEAN)))
        .isEqualTo(MODEL.estimate(List.of(PAPERS_MEAN)));
  }
}

package org.sunkeeper.analytics.washes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sunkeeper.analytics.models.Example;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Series;

/** On a day that is built from the figures of the paper, and not by the simulator. */
class WashDetectorTest {
  private static final Location MALI = new Location(14.5, 0, ZoneOffset.UTC);
  private static final long DAWN_MS = Instant.parse("2024-03-10T06:00:00Z").toEpochMilli();
  private static final WashDetector FIRST = FirstDetectors.of(Strategy.HIGH_ACCURACY);

  /**
   * A pump that runs every other hour. Its wash of ten minutes has the paper's figures: under load
   * V, I and T fall by 34, 60 and 28 %, and on standby T falls by 14 °C while V rises.
   */
  private static Signals papersPump(double washHour, double size, int stepSeconds) {
    Random noise = new Random(1);
    long[] timesMs =
        LongStream.range(0, 43_200 / stepSeconds)
            .map(i -> DAWN_MS + 1000L * stepSeconds * i)
            .toArray();
    double[][] columns = new double[3][timesMs.length];
    for (int i = 0; i < timesMs.length; i++) {
      double hour = 6 + i * stepSeconds / 3600.0;
      double suns = Math.sin(Math.PI * (hour - 6) / 12);
      double minutes = 60 * (hour - washHour);
      double washing = minutes >= 0 && minutes < 10 ? 1 + 0.2 * noise.nextGaussian() : 0;
      double wet =
          minutes < 0
              ? 0
              : (1 - Math.exp(-Math.min(minutes, 10) / 2))
                  * Math.exp(-Math.max(0, minutes - 10) / 5);
      double moduleC = 25 + 27 * suns - 14 * wet;
      double openV = 130 * (1 - 0.0038 * (moduleC - 25) + 0.04 * Math.log(Math.max(0.01, suns)));
      boolean running = (int) hour % 2 == 1;
      columns[0][i] =
          size
              * ((running ? 0.8 * openV * (1 - 0.34 * washing) : openV)
                  + 0.2 * noise.nextGaussian());
      columns[1][i] =
          size * (running ? 5 * suns * (1 - 0.6 * washing) + 0.02 * noise.nextGaussian() : 0);
      columns[2][i] = moduleC + 0.1 * noise.nextGaussian();
    }
    return new Signals(
        new Series(timesMs, columns[0]),
        new Series(timesMs, columns[1]),
        new Series(timesMs, columns[2]));
  }

  private static List<Stretch> stretches(Signals signals, double size) {
    return Stretch.of(signals, MALI, 620 * size * size, 10);
  }

  @ParameterizedTest
  @CsvSource({"11.3, 1", "12.3, 1", "11.3, 8", "12.3, 0.2"})
  void thePapersWashIsSeenUnderLoadAndOnStandbyAtAnySize(double hour, double size) {
    assertThat(FIRST.detect(stretches(papersPump(hour, size, 10), size)))
        .singleElement()
        .satisfies(
            wash -> assertThat(6 + (wash.timeMs() - DAWN_MS) / 3.6e6).isCloseTo(hour, within(0.1)));
  }

  @Test
  void aPumpThatOnlySwitchesIsNotWashed() {
    assertThat(FIRST.detect(stretches(papersPump(99, 1, 10), 1))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "3, true, HIGH_ACCURACY",
    "10, true, HIGH_ACCURACY",
    "10, false, CHEAP_HARDWARE",
    "60, true, CHEAP_HARDWARE",
    "300, true, LOW_ENERGY",
    "900, true, "
  })
  void sensorsAndStepChooseTheStrategy(int stepSeconds, boolean thermometer, Strategy expected) {
    Signals signals = papersPump(99, 1, stepSeconds);

    assertThat(Strategy.bestFor(thermometer ? signals : signals.withoutTemperature()))
        .isEqualTo(Optional.ofNullable(expected));
  }

  @Property(seed = "1", tries = 40)
  void aGapOrAStuckSensorIsNoWash(
      @ForAll @IntRange(max = 4000) int from,
      @ForAll @IntRange(min = 1, max = 600) int length,
      @ForAll boolean stuck) {
    Signals signals = papersPump(99, 1, 10);
    for (Signal signal : Signal.values()) {
      double[] values = signals.of(signal).values();
      Arrays.fill(
          values, from, Math.min(values.length, from + length), stuck ? values[from] : Double.NaN);
    }

    assertThat(FIRST.detect(stretches(signals, 1))).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Strategy.class)
  void aStoredDetectorAnswersTheSameAndADamagedOneIsRefused(Strategy strategy) {
    WashDetector detector = FirstDetectors.of(strategy);
    List<Stretch> stretches =
        Stretch.of(papersPump(11.3, 1, 10), MALI, 620, strategy.stepSeconds());
    byte[] bytes = detector.toBytes();

    assertThat(WashDetector.fromBytes(bytes).detect(stretches))
        .hasSize(1)
        .isEqualTo(detector.detect(stretches));
    assertThatThrownBy(() -> WashDetector.fromBytes(Arrays.copyOf(bytes, bytes.length / 2)))
        .hasMessageContaining("damaged");
  }

  @Test
  void rejectedCallsAreUnlearnedAndOtherWashesAreStillSeen() {
    List<Example> rejected =
        DoubleStream.of(12.2, 12.3, 12.4, 12.5, 10.4, 12.25)
            .mapToObj(
                hour ->
                    FIRST
                        .example(
                            stretches(papersPump(hour, 1, 10), 1), DAWN_MS, Long.MAX_VALUE, false)
                        .orElseThrow())
            .toList();

    Retraining.Result result = Retraining.run(FIRST, rejected, 1);

    WashDetector learned = WashDetector.fromBytes(result.detector().toBytes());
    assertThat(result.learnedFrom()).isEqualTo(4);
    assertThat(result.rivalScores().labelled()).isZero();
    assertThat(result.noWorse()).isTrue();
    assertThat(learned.detect(stretches(papersPump(12.35, 1, 10), 1))).isEmpty();
    assertThat(learned.detect(stretches(papersPump(11.3, 1, 10), 1))).hasSize(1);
  }
}

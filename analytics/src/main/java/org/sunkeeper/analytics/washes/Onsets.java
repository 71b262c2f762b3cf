package org.sunkeeper.analytics.washes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.sunkeeper.analytics.models.Quantiles;

/** Finds where something begins in a stretch that might be a wash, and describes it. */
final class Onsets {

  private static final double NOTICED_COOLING_K = 1.2;
  private static final double NOTICED_DIP = 0.06;
  private static final double NOTICED_RISE = 0.012;
  private static final double APART_MINUTES = 8;

  /** The ends of the spans that are compared with the minutes before an onset. */
  private static final double[][] SPANS_MINUTES = {
    {-20, -6}, {0.5, 2}, {2, 5}, {5, 9}, {9, 14}, {14, 20}, {20, 30}
  };

  private final Stretch stretch;
  private final Habits habits;
  private final Profile voltageSurprise;
  private final Profile warmingSurprise;
  private final double usualSurpriseK;
  private final double hottestC;
  private final Profile voltage;
  private final Profile current;
  private final Profile moduleC;
  private final Profile loaded;
  private final Profile light;
  private final Profile voltageJumps;
  private final Profile currentJumps;
  private final double usualCoolingK;
  private final double coolestC;

  Onsets(Stretch stretch) {
    this.stretch = stretch;
    habits = new Habits(stretch);
    voltageSurprise = new Profile(stretch, i -> habits.voltageSurprise[i]);
    warmingSurprise = new Profile(stretch, i -> habits.warmingSurprise[i]);
    usualSurpriseK =
        Quantiles.of(
            IntStream.range(0, stretch.size())
                .mapToDouble(i -> Math.abs(warmingSurprise.mean(i, 0, 2)))
                .toArray(),
            0.9);
    hottestC = Quantiles.of(stretch.moduleC(), 0.9);
    voltage = new Profile(stretch, i -> stretch.voltage()[i]);
    current = new Profile(stretch, i -> stretch.current()[i]);
    moduleC = new Profile(stretch, i -> stretch.moduleC()[i]);
    loaded = new Profile(stretch, i -> habits.isLoaded(i) ? 1 : 0);
    light = new Profile(stretch, i -> habits.light[i]);
    voltageJumps = new Profile(stretch, i -> jump(stretch.voltage(), i));
    currentJumps = new Profile(stretch, i -> jump(stretch.current(), i));
    double[] cooling = new double[stretch.size()];
    Arrays.setAll(cooling, i -> moduleC.fall(i, 2));
    usualCoolingK = Quantiles.of(cooling, 0.9);
    coolestC = StatUtils.min(stretch.moduleC());
  }

  /** A load that switches is no flicker. */
  private double jump(double[] values, int i) {
    return i > 0 && habits.isLoaded(i) == habits.isLoaded(i - 1)
        ? Math.abs(values[i] - values[i - 1])
        : 0;
  }

  /** The indexes where a change stands out most within some minutes, and has signals after it. */
  int[] find() {
    double[] salience = new double[stretch.size()];
    Arrays.setAll(salience, this::salience);
    int reach = Math.max(1, stretch.steps(APART_MINUTES));
    return IntStream.range(stretch.steps(2), stretch.size() - stretch.steps(8))
        .filter(i -> salience[i] >= 1)
        .filter(
            i ->
                IntStream.range(Math.max(0, i - reach), Math.min(salience.length, i + reach + 1))
                    .allMatch(
                        other ->
                            other < i
                                ? salience[other] < salience[i]
                                : salience[other] <= salience[i]))
        .toArray();
  }

  private double salience(int i) {
    double change = voltage.mean(i, 0.2, 2.2) / Math.max(0.1, voltage.mean(i, -2, 0)) - 1;
    double wasLoaded = loaded.mean(i, -2, 0);
    double electrical = wasLoaded > 0.9 ? -change / NOTICED_DIP : 0;
    if (stretch.hasTemperature()) {
      return Math.max(moduleC.fall(i, 2.5) / NOTICED_COOLING_K, electrical);
    }
    return loaded.mean(i, -2, 2.2) == 0 ? change / NOTICED_RISE : electrical;
  }

  /** What an event check is told about an onset. Its order is part of a model's format. */
  DoubleStream describe(int i) {
    DoubleStream.Builder row = DoubleStream.builder().add(stretch.hasTemperature() ? 1 : 0);
    double beforeV = Math.max(0.1, voltage.mean(i, -5, -1));
    double beforeA = Math.max(0, current.mean(i, -5, -1));
    double beforeC = moduleC.mean(i, -5, -1);
    double beforeLight = light.mean(i, -5, -1);
    for (double[] span : SPANS_MINUTES) {
      row.add(moduleC.mean(i, span[0], span[1]) - beforeC);
      row.add(light.mean(i, span[0], span[1]) - beforeLight);
      row.add((current.mean(i, span[0], span[1]) + 0.05) / (beforeA + 0.05));
    }
    double dropK = beforeC - moduleC.lowest(i, 0, 14);
    double fastestK = moduleC.fastestFall(i, -2, 10, 2);
    row.add(dropK)
        .add(dropK / (1 + Math.max(0, beforeC - coolestC)))
        .add(fastestK)
        .add(moduleC.fastestFall(i, -2, 10, 0.7))
        .add(moduleC.fastestFall(i, -2, 10, 5))
        .add(fastestK / (1 + Math.abs(dropK)))
        .add(fastestK / (0.3 + Math.abs(usualCoolingK)))
        .add(fastestK / (0.5 + moduleC.fastestRise(i, 0, 30, 2)))
        .add((moduleC.mean(i, 20, 30) - beforeC) / (2 + Math.abs(dropK)))
        .add(usualCoolingK);
    row.add(beforeV)
        .add(beforeA)
        .add(voltage.lowest(i, -1, 8) / beforeV)
        .add(voltage.mean(i, 0.5, 5) / beforeV)
        .add(voltage.mean(i, 0.5, 5))
        .add(voltage.mean(i, 14, 20) / beforeV)
        .add(light.lowest(i, -1, 8) - beforeLight)
        .add(current.lowest(i, -1, 8))
        .add(loaded.mean(i, -5, -1))
        .add(loaded.mean(i, 0.5, 5));
    // Cooling that no loss of light explains: by the current under load, else by the voltage.
    double dimmed =
        loaded.mean(i, -5, 4) > 0.8
            ? 1 - current.mean(i, 0.5, 4) / (beforeA + 0.01)
            : 1 - Math.exp(Math.min(0, light.mean(i, 0.5, 4) - beforeLight) / 0.04);
    row.add(dimmed).add(moduleC.fastestFall(i, -2, 4, 3) / (0.15 + Math.max(0, dimmed)));
    double unexplainedK = warmingSurprise.lowestMean(i, -2, 10, 2);
    row.add(unexplainedK)
        .add(unexplainedK / (0.1 + usualSurpriseK))
        .add(warmingSurprise.mean(i, 0, 8))
        .add(warmingSurprise.mean(i, 0, 8) / (0.1 + usualSurpriseK))
        .add(warmingSurprise.mean(i, 0, 3) / (0.5 + Math.abs(fastestK)))
        .add(voltageSurprise.lowestMean(i, -4, 10, 2))
        .add(voltageSurprise.mean(i, 0, 8))
        .add(light.mean(i, 0.5, 5))
        .add(beforeC - hottestC)
        .add(beforeC - dropK - coolestC);
    for (Profile jumps : List.of(voltageJumps, currentJumps)) {
      double during = jumps.mean(i, 1, 5);
      row.add(during).add(during / (0.002 + jumps.mean(i, -20, -5) + jumps.mean(i, 18, 30)));
    }
    return row.build();
  }
}

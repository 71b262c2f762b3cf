package org.sunkeeper.analytics.washes;

import java.util.Arrays;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.readings.Series;

/** An array's voltage, current and module temperature, each at its own times. Any may be empty. */
public record Signals(Series voltageV, Series currentA, Series moduleC) {

  public Series of(Signal signal) {
    return switch (signal) {
      case VOLTAGE -> voltageV;
      case CURRENT -> currentA;
      case TEMPERATURE -> moduleC;
    };
  }

  public Signals between(long fromMs, long toMs) {
    return new Signals(
        voltageV.between(fromMs, toMs),
        currentA.between(fromMs, toMs),
        moduleC.between(fromMs, toMs));
  }

  public Signals withoutTemperature() {
    return new Signals(voltageV, currentA, Series.EMPTY);
  }

  /** A signal's usual step between usable readings, or infinity if it has too few. */
  double stepSeconds(Signal signal) {
    long[] timesMs = of(signal).usable().timesMs();
    double[] steps = new double[Math.max(0, timesMs.length - 1)];
    Arrays.setAll(steps, i -> (timesMs[i + 1] - timesMs[i]) / 1000.0);
    return steps.length < 3 ? Double.POSITIVE_INFINITY : Quantiles.median(steps);
  }
}

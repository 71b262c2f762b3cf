package org.sunkeeper.analytics.faults.paper;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Irradiance and power, with the number of modules that were out at each sample. */
public record Recording(double[] irradianceWm2, double[] powerW, int[] modulesOut) {

  /** What a healthy string would have recorded with each number of its modules disconnected. */
  public static Recording ofScaled(double[] irradianceWm2, double[] healthyW, int modules) {
    int size = healthyW.length;
    return new Recording(
        IntStream.range(0, size * modules).mapToDouble(i -> irradianceWm2[i % size]).toArray(),
        IntStream.range(0, size * modules)
            .mapToDouble(i -> healthyW[i % size] * (1 - Math.floorDiv(i, size) / (double) modules))
            .toArray(),
        IntStream.range(0, size * modules).map(i -> i / size).toArray());
  }

  public int size() {
    return powerW.length;
  }

  public int classes() {
    return Arrays.stream(modulesOut).max().orElse(0) + 1;
  }

  public Recording where(IntPredicate keep) {
    int[] kept = IntStream.range(0, size()).filter(keep).toArray();
    return new Recording(
        Arrays.stream(kept).mapToDouble(i -> irradianceWm2[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> powerW[i]).toArray(),
        Arrays.stream(kept).map(i -> modulesOut[i]).toArray());
  }
}

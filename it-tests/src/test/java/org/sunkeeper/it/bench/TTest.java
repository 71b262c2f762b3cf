package org.sunkeeper.it.bench;

import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.StreamingStatistics;

/**
 * The paper's older baseline. The last hour's power per irradiance is tested against the healthy
 * history's, at t = 2.58. The test only says "fault", so the count is read off the mean.
 */
record TTest(StreamingStatistics healthy) {
  private static final double LIMIT = 2.58;
  private static final int WINDOW = 4;

  static TTest learn(double[] irradianceWm2, double[] powerW) {
    StreamingStatistics healthy = new StreamingStatistics();
    IntStream.range(0, powerW.length)
        .filter(i -> irradianceWm2[i] >= 200)
        .forEach(i -> healthy.addValue(powerW[i] / irradianceWm2[i]));
    return new TTest(healthy);
  }

  int[] modulesOut(double[] irradianceWm2, double[] powerW) {
    int[] answers = new int[powerW.length];
    for (int i = 1; i < answers.length; i++) {
      StreamingStatistics hour = new StreamingStatistics();
      IntStream.rangeClosed(Math.max(0, i - WINDOW + 1), i)
          .forEach(at -> hour.addValue(powerW[at] / irradianceWm2[at]));
      if (new org.hipparchus.stat.inference.TTest().t(healthy, hour) > LIMIT) {
        answers[i] = (int) Math.round(10 * (1 - hour.getMean() / healthy.getMean()));
      }
    }
    return answers;
  }
}

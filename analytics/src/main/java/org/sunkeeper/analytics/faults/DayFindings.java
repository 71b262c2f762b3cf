package org.sunkeeper.analytics.faults;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.faults.conditions.Groups;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;

/**
 * The class of every sample, however it was found, and what a day keeps of them.
 *
 * @param expectedW what charts draw beside the measured power
 * @param healthyW what a loss is counted against, so that a fault is not charged with the dirt
 * @param voltageShare empty without voltage and current
 */
record DayFindings(
    OperatingConditions conditions,
    SampleClasses classes,
    double[] powerW,
    double[] expectedW,
    double[] healthyW,
    double[] voltageShare) {
  private static final double WATT_MS_PER_KWH = 3.6e9;

  /**
   * Light too weak to judge still loses energy, so its samples count towards the run beside them.
   */
  List<Run> runs(OperatingConditions.Day day) {
    List<int[]> groups =
        Groups.consecutive(
            day.indexes().filter(i -> classes.at(i).state().isJudged()).toArray(),
            i -> classes.at(i));
    List<Run> runs = new ArrayList<>();
    for (int at = 0; at < groups.size(); at++) {
      int[] samples = groups.get(at);
      int last = samples[samples.length - 1];
      int firstCounted = at == 0 ? day.from() : samples[0];
      int endCounted = at == groups.size() - 1 ? day.to() : groups.get(at + 1)[0];
      runs.add(
          new Run(
              conditions.timeMs(samples[0]),
              conditions.timeMs(last) + Math.max(1, conditions.steps().spanMs(last)),
              classes.at(last),
              Arrays.stream(samples).mapToLong(conditions.steps()::spanMs).sum(),
              samples.length,
              !classes.at(last).equals(FaultClass.NORMAL) ? lostKwh(firstCounted, endCounted) : 0));
    }
    return runs;
  }

  private double lostKwh(int from, int to) {
    double lostWattMs = 0;
    for (int i = from; i < to; i++) {
      double lostW = healthyW[i] - Math.max(0, powerW[i]);
      if (Math.abs(lostW) <= healthyW[i]) {
        lostWattMs += lostW * conditions.steps().spanMs(i);
      }
    }
    return Math.max(0, lostWattMs / WATT_MS_PER_KWH);
  }

  int[] hourCodes(OperatingConditions.Day day) {
    ZoneId zone = conditions.location().zone();
    int[] codes = new int[24];
    Arrays.fill(codes, AnalysedDay.NO_DATA);
    day.indexes()
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> Instant.ofEpochMilli(conditions.timeMs(i)).atZone(zone).getHour(),
                Collectors.groupingBy(i -> classes.at(i), Collectors.counting())))
        .forEach((hour, counts) -> codes[hour] = prevailing(counts).code());
    return codes;
  }

  /** A judged class wins over an unjudged one, then the commoner, then the higher code. */
  private static FaultClass prevailing(Map<FaultClass, Long> counts) {
    return Collections.max(
        counts.keySet(),
        Comparator.comparing((FaultClass faultClass) -> faultClass.state().isJudged())
            .thenComparing(faultClass -> counts.getOrDefault(faultClass, 0L))
            .thenComparing(FaultClass::code));
  }

  Trace trace(OperatingConditions.Day day) {
    return new Trace(
        day.indexes().mapToLong(conditions::timeMs).toArray(),
        floats(i -> powerW[i], day),
        floats(i -> expectedW[i], day),
        day.indexes().map(i -> classes.at(i).code()).toArray(),
        floats(classes::confidence, day),
        voltageShare.length == 0 ? new float[0] : floats(i -> voltageShare[i], day));
  }

  private static float[] floats(IntToDoubleFunction value, OperatingConditions.Day day) {
    float[] floats = new float[day.to() - day.from()];
    day.indexes().forEach(i -> floats[i - day.from()] = (float) value.applyAsDouble(i));
    return floats;
  }
}

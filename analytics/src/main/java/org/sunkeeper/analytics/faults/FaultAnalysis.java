package org.sunkeeper.analytics.faults;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns an array's samples into analysed days. */
public final class FaultAnalysis {
  private static final double WATT_MS_PER_KWH = 3.6e9;

  private final Scene scene;
  private final Judgement judgement;
  private final double[] powerW;
  private final double[] expectedW;

  private FaultAnalysis(Judgement judgement) {
    this.judgement = judgement;
    scene = judgement.gate.scene;
    powerW = new double[scene.size()];
    Arrays.setAll(powerW, judgement.gate::usablePowerW);
    expectedW = new double[scene.size()];
    Arrays.setAll(expectedW, i -> judgement.gate.expectedW(i, 1));
  }

  /** Analyses a span, going on from where an earlier span's path ended, if there is one. */
  public static List<AnalysedDay> of(
      FaultModel model, PvSamples samples, List<MarkedSpan> marks, @Nullable PathState start) {
    FaultAnalysis analysis = new FaultAnalysis(model.judge(samples, marks, start));
    return analysis.scene.days.stream().map(analysis::summarize).toList();
  }

  private AnalysedDay summarize(Scene.Day day) {
    Doubt doubt = judgement.gate.doubt(day.date());
    DayEnergy energy = DayEnergy.of(scene, day, powerW, expectedW, doubt == null);
    return new AnalysedDay(
        day.date(),
        energy,
        DayLevel.of(judgement, day, energy),
        doubt,
        runs(day),
        hourCodes(day),
        trace(day),
        judgement.ends.get(day.date()));
  }

  /**
   * Light too weak to judge still loses energy, so its samples count towards the run beside them.
   */
  private List<Run> runs(Scene.Day day) {
    int[] judged = day.indexes().filter(i -> judgement.classes[i].state().isJudged()).toArray();
    List<Run> runs = new ArrayList<>();
    int from = 0;
    while (from < judged.length) {
      FaultClass faultClass = judgement.classes[judged[from]];
      int to = from + 1;
      while (to < judged.length && judgement.classes[judged[to]].equals(faultClass)) {
        to++;
      }
      int last = judged[to - 1];
      int firstCounted = from == 0 ? day.from() : judged[from];
      int endCounted = to == judged.length ? day.to() : judged[to];
      runs.add(
          new Run(
              scene.timeMs(judged[from]),
              scene.timeMs(last) + Math.max(1, scene.steps.spanMs(last)),
              faultClass,
              Arrays.stream(judged, from, to).mapToLong(scene.steps::spanMs).sum(),
              to - from,
              faultClass.state().isFault() ? lostKwh(firstCounted, endCounted) : 0));
      from = to;
    }
    return runs;
  }

  /** Against the array as dirty as it was, so that a fault is not charged with the dirt. */
  private double lostKwh(int from, int to) {
    double lostWattMs = 0;
    for (int i = from; i < to; i++) {
      double healthyW = judgement.gate.expectedW(i, judgement.soilingRatio[i]);
      double lostW = healthyW - Math.max(0, powerW[i]);
      if (Math.abs(lostW) <= healthyW) {
        lostWattMs += lostW * scene.steps.spanMs(i);
      }
    }
    return Math.max(0, lostWattMs / WATT_MS_PER_KWH);
  }

  private int[] hourCodes(Scene.Day day) {
    ZoneId zone = scene.plant.location().zone();
    int[] codes = new int[24];
    Arrays.fill(codes, AnalysedDay.NO_DATA);
    day.indexes()
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> Instant.ofEpochMilli(scene.timeMs(i)).atZone(zone).getHour(),
                Collectors.groupingBy(i -> judgement.classes[i], Collectors.counting())))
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

  private Trace trace(Scene.Day day) {
    int size = day.to() - day.from();
    float[] measured = new float[size];
    float[] expected = new float[size];
    for (int i = 0; i < size; i++) {
      measured[i] = (float) powerW[day.from() + i];
      expected[i] = (float) expectedW[day.from() + i];
    }
    return new Trace(
        Arrays.copyOfRange(scene.samples.timesMs(), day.from(), day.to()),
        measured,
        expected,
        day.indexes().map(i -> judgement.classes[i].code()).toArray(),
        Arrays.copyOfRange(judgement.confidence, day.from(), day.to()));
  }
}

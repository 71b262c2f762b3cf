package org.sunkeeper.analytics.faults;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the samples of an array with irradiance in its plane into analysed days. */
public final class FaultAnalysis {
  private FaultAnalysis() {}

  /** Analyses a span, going on from where an earlier span's path ended, if there is one. */
  public static List<AnalysedDay> of(
      FaultModel model, PvSamples samples, List<MarkedSpan> marks, @Nullable PathState start) {
    Judgement judgement = model.judge(samples, marks, start);
    Gate gate = judgement.gate;
    Scene scene = gate.scene;
    double[] powerW = scene.each(gate::usablePowerW);
    double[] expectedW =
        scene.each(i -> judgement.heldBack.get(i) ? powerW[i] : gate.expectedW(i, 1));
    double[] dirtyW =
        scene.each(
            i ->
                judgement.heldBack.get(i)
                    ? powerW[i]
                    : gate.expectedW(i, judgement.soilingRatio[i]));
    Verdicts verdicts =
        new Verdicts(
            scene,
            judgement.classes,
            judgement.confidence,
            powerW,
            expectedW,
            dirtyW,
            judgement.voltage.isKnown() ? judgement.voltage.share : new double[0]);
    EnergySums sums =
        new EnergySums(gate, judgement.thermometer, powerW, expectedW, judgement.soilingRatio);
    return scene.days.stream()
        .map(
            day -> {
              DayEnergy energy = sums.energy(day);
              return new AnalysedDay(
                  day.date(),
                  energy,
                  sums.balance(day),
                  Availability.UNKNOWN,
                  DayLevel.of(judgement, day, energy),
                  gate.doubt(day.date()),
                  verdicts.runs(day),
                  verdicts.hourCodes(day),
                  verdicts.trace(day),
                  judgement.ends.get(day.date()));
            })
        .toList();
  }
}

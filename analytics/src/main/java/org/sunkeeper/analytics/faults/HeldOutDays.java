package org.sunkeeper.analytics.faults;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.faults.filter.Witnesses;
import org.sunkeeper.analytics.models.Quantiles;

/** Scores models on the newest days. Every model meets the same injected faults. */
public final class HeldOutDays {
  private static final double SCORED_FROM_WM2 = 200;
  private static final long SPAN_MS = Duration.ofHours(5).toMillis();

  private final PvPlant plant;
  private final Witnesses witnesses;
  private final PvSamples healthy;

  HeldOutDays(PvPlant plant, Witnesses witnesses, PvSamples healthy) {
    this.witnesses = witnesses;
    this.plant = plant;
    this.healthy = healthy;
  }

  public FaultScores score(FaultModel model) {
    Classification untouched =
        model.classifier().classify(plant.conditions(healthy), witnesses, List.of(), null);
    int[] scored =
        IntStream.range(0, healthy.size())
            .filter(
                i -> healthy.irradianceWm2()[i] >= SCORED_FROM_WM2 && untouched.filter().passes(i))
            .filter(i -> !untouched.filter().isClipped(i) && !untouched.filter().mayBeShaded(i))
            .toArray();
    if (scored.length == 0) {
      return new FaultScores(0, 1, new Confusion(List.of(), new int[0][]));
    }
    double error =
        Quantiles.median(
            Arrays.stream(scored)
                .mapToDouble(
                    i -> Math.abs(untouched.filter().share(i) / untouched.soilingRatio(i) - 1))
                .toArray());

    FaultClass[] injected = injectedClasses();
    double[] faultyW = new double[healthy.size()];
    Arrays.setAll(faultyW, i -> healthy.powerW()[i] * (1 - injected[i].lossShare(plant.array())));
    Classification judged =
        model
            .classifier()
            .classify(plant.conditions(healthy.withPower(faultyW)), witnesses, List.of(), null);
    long right =
        Arrays.stream(scored).filter(i -> agree(judged.classes().at(i), injected[i])).count();
    FaultClasses rough = FaultClasses.rough(plant.array());
    int[][] counts = new int[rough.size()][rough.size()];
    Arrays.stream(scored)
        .forEach(i -> counts[rough.nearest(injected[i])][rough.nearest(judged.classes().at(i))]++);
    return new FaultScores(
        (double) right / scored.length, error, new Confusion(rough.classes(), counts));
  }

  /** Two models of a large array may have different classes, so the nearest one counts as right. */
  private boolean agree(FaultClass found, FaultClass injected) {
    double distance = Math.abs(found.lossShare(plant.array()) - injected.lossShare(plant.array()));
    return found.state().isJudged() && distance < FaultClasses.ROUGH_RESOLUTION / 2;
  }

  /** Every other span of five hours is faulty, through all classes in turn. */
  private FaultClass[] injectedClasses() {
    FaultClasses classes = FaultClasses.rough(plant.array());
    FaultClass[] injected = new FaultClass[healthy.size()];
    for (int i = 0; i < injected.length; i++) {
      long span = (healthy.timesMs()[i] - healthy.timesMs()[0]) / SPAN_MS;
      injected[i] =
          span % 2 == 0
              ? FaultClass.NORMAL
              : classes.get(1 + (int) (span / 2 % (classes.size() - 1)));
    }
    return injected;
  }
}

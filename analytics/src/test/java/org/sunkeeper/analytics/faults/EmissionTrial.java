package org.sunkeeper.analytics.faults;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.Witnesses;
import org.sunkeeper.analytics.faults.hmm.Emissions;
import org.sunkeeper.analytics.faults.hmm.Residuals;
import org.sunkeeper.analytics.models.Quantiles;

/** Sunkeeper's method with and without its RBF network, for the benchmark. All else is the same. */
public final class EmissionTrial {
  private EmissionTrial() {}

  /** Trains on a history, and then gives the class of each sample. */
  public static Function<PvSamples, IntFunction<FaultClass>> withNetwork(
      History history, long seed) {
    return answers(FaultTraining.train(history, seed).model().classifier());
  }

  /** The same with a normal density in each regime of light, in training too. */
  public static Function<PvSamples, IntFunction<FaultClass>> withGaussian(
      History history, long seed) {
    FaultClasses rough = FaultClasses.rough(history.plant.array());
    Classifier untrained =
        new Classifier(
            history.plant,
            null,
            null,
            rough,
            rough.emissions(
                gaussian(Residuals.assumed(Residuals.feelsClouds(history.plant.array())))));
    FaultTraining.Fit fit = new FaultTraining(history, untrained, seed).fitHistory();
    return answers(
        new Classifier(
            history.plant,
            fit.power(),
            fit.voltage(),
            fit.classes(),
            fit.classes().emissions(gaussian(fit.residuals()))));
  }

  private static Emissions.Density gaussian(Residuals healthy) {
    return (residuals, regime) -> {
      NormalDistribution normal =
          new NormalDistribution(
              Quantiles.median(healthy.byRegime()[regime]), healthy.deviation(regime));
      return Arrays.stream(residuals).map(normal::density).toArray();
    };
  }

  private static Function<PvSamples, IntFunction<FaultClass>> answers(Classifier classifier) {
    return samples -> {
      OperatingConditions conditions = classifier.plant().conditions(samples);
      return classifier.classify(conditions, Witnesses.of(conditions), List.of(), null).classes()
          ::at;
    };
  }
}

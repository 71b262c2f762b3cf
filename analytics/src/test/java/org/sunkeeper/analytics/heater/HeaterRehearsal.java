package org.sunkeeper.analytics.heater;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sunkeeper.analytics.heater.learners.Contest;

/** The first heater model's training on a few heaters, summed up in a few numbers. */
public final class HeaterRehearsal {
  private static final int HEATERS = 40;

  private HeaterRehearsal() {}

  public static List<Number> numbers() {
    List<double[]> all = HeaterPhysics.draw(HeaterModel.SIMULATED_HEATERS, HeaterModel.SEED);
    HeaterModel model = HeaterModel.trainOnSimulated(HEATERS);
    Experience range = model.experience();
    List<Number> numbers = new ArrayList<>();
    numbers.add(all.stream().flatMapToDouble(DoubleStream::of).map(Math::log).sum());
    for (double[] part :
        List.of(range.least(), range.most(), range.logMeans(), range.precision())) {
      numbers.add(DoubleStream.of(part).sum());
    }
    for (Contest contest : List.of(model.collectionRate(), model.lossCoefficient())) {
      numbers.addAll(List.of(contest.below(), contest.above()));
      contest.scores().forEach(one -> numbers.addAll(List.of(one.choiceRmse(), one.rmse())));
    }
    return numbers;
  }
}

package org.sunkeeper.analytics.crews;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;

/** A day must not overrun. Within that, lost revenue plus cleaning and travel is to be least. */
public class RosterRules implements ConstraintProvider {
  private static final double POINTS_PER_UNIT = 1000;

  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    UniConstraintStream<Shift.Burden> burdens =
        factory
            .forEach(Visit.class)
            .groupBy(
                visit -> requireNonNull(visit.shift()),
                ConstraintCollectors.toList(visit -> visit.need().stop()))
            .map(Shift::with);
    return new Constraint[] {
      burdens
          .penalizeLong(HardSoftLongScore.ONE_HARD, day -> points(day.overtimeHours()))
          .asConstraint("overtime"),
      burdens
          .penalizeLong(HardSoftLongScore.ONE_SOFT, day -> points(day.travelCost()))
          .asConstraint("travel"),
      factory
          .forEach(Visit.class)
          .rewardLong(HardSoftLongScore.ONE_SOFT, visit -> points(visit.gain()))
          .asConstraint("gain")
    };
  }

  private static long points(double amount) {
    return (long) Math.ceil(amount * POINTS_PER_UNIT);
  }
}

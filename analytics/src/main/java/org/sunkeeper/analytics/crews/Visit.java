package org.sunkeeper.analytics.crews;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.cleaning.Economics;
import org.sunkeeper.analytics.readings.Days;

/** The solver's choice for one need: a shift, or none within the plan. */
@PlanningEntity
public class Visit {
  private @Nullable Need need;
  private LocalDate first = LocalDate.EPOCH;

  /** The expected cost of going on each day of the plan, and last of not going, without travel. */
  private double[] costs = new double[0];

  @ValueRangeProvider(id = "possible")
  private List<Shift> possible = List.of();

  @PlanningVariable(valueRangeProviderRefs = "possible", allowsUnassigned = true)
  private @Nullable Shift shift;

  /** For the solver, which copies the fields. */
  public Visit() {}

  Visit(Need need, Days days, List<Shift> shifts) {
    this.need = need;
    first = days.first();
    double travelCost = need.usualTravelCost();
    costs =
        new Economics(
                need.outlook(),
                need.pricePerKwh(),
                need.cleaningCost() + travelCost,
                first,
                (int) days.count())
            .costOfWaiting();
    for (int day = 0; day < days.count(); day++) {
      costs[day] -= travelCost;
    }
    possible =
        shifts.stream()
            .filter(one -> need.teams().contains(one.team()) && gainOn(one.date()) > 0)
            .filter(one -> one.with(List.of(need.stop())).overtimeHours() == 0)
            .toList();
  }

  Need need() {
    return requireNonNull(need);
  }

  @Nullable Shift shift() {
    return shift;
  }

  List<Shift> possible() {
    return possible;
  }

  /** What going on a day saves against not going at all, before travel. */
  double gainOn(LocalDate date) {
    return costs[costs.length - 1] - costs[(int) ChronoUnit.DAYS.between(first, date)];
  }

  double gain() {
    return gainOn(requireNonNull(shift).date());
  }

  /** What its best day would save after a usual drive. It is due if that is more than nothing. */
  double bestGain() {
    return costs[costs.length - 1]
        - StatUtils.min(costs, 0, costs.length - 1)
        - need().usualTravelCost();
  }
}

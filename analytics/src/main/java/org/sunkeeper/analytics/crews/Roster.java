package org.sunkeeper.analytics.crews;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the solver decides. */
@PlanningSolution
public class Roster {
  @PlanningEntityCollectionProperty List<Visit> visits = new ArrayList<>();
  @PlanningScore @Nullable HardSoftLongScore score;
}

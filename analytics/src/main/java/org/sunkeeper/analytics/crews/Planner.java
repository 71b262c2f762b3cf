package org.sunkeeper.analytics.crews;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.PillarChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.cleaning.Advice;
import org.sunkeeper.analytics.readings.Days;

/** Proposes a plan with Timefold. It stops after a count of moves, so a problem has one answer. */
public final class Planner {
  private static final long MOVES_PER_VISIT = 4000;
  private static final Duration LONGEST = Duration.ofMinutes(2);

  private Planner() {}

  public static Plan plan(List<Need> needs, List<Shift> shifts, Days days) {
    List<Visit> visits =
        needs.stream()
            .filter(
                need ->
                    Advice.of(need.outlook(), need.pricePerKwh(), need.cleaningCost()).isPresent())
            .map(need -> new Visit(need, days, shifts))
            .sorted(Comparator.comparing(Visit::bestGain).reversed())
            .toList();
    List<Visit> solved =
        solve(visits.stream().filter(visit -> !visit.possible().isEmpty()).toList());
    List<Plan.Assignment> assignments =
        solved.stream()
            .filter(visit -> visit.shift() != null)
            .map(
                visit ->
                    new Plan.Assignment(visit.need(), requireNonNull(visit.shift()), visit.gain()))
            .toList();
    Set<Long> assigned =
        assignments.stream().map(one -> one.need().id()).collect(Collectors.toSet());
    return new Plan(
        assignments,
        visits.stream()
            .filter(visit -> visit.bestGain() > 0 && !assigned.contains(visit.need().id()))
            .map(visit -> new Plan.Misfit(visit.need(), whyNot(visit, assignments)))
            .toList());
  }

  private static List<Visit> solve(List<Visit> visits) {
    if (visits.isEmpty()) {
      return visits;
    }
    LocalSearchPhaseConfig search =
        new LocalSearchPhaseConfig()
            .withMoveSelectorConfig(
                new UnionMoveSelectorConfig()
                    .withMoveSelectors(
                        new ChangeMoveSelectorConfig(),
                        new SwapMoveSelectorConfig(),
                        new PillarChangeMoveSelectorConfig()))
            .withTerminationConfig(
                new TerminationConfig().withMoveCountLimit(MOVES_PER_VISIT * visits.size()));
    Roster roster = new Roster();
    roster.visits.addAll(visits);
    return SolverFactory.<Roster>create(
            new SolverConfig()
                .withSolutionClass(Roster.class)
                .withEntityClasses(Visit.class)
                .withConstraintProviderClass(RosterRules.class)
                .withPhases(new ConstructionHeuristicPhaseConfig(), search)
                .withTerminationSpentLimit(LONGEST))
        .buildSolver()
        .solve(roster)
        .visits;
  }

  private static Plan.Reason whyNot(Visit visit, List<Plan.Assignment> assignments) {
    Need need = visit.need();
    if (need.teams().isEmpty()) {
      return Plan.Reason.NO_CREW;
    }
    if (!fitsAnEmptyDay(need, new Stop(need.stop().place(), 0))) {
      return Plan.Reason.TOO_FAR;
    }
    if (!fitsAnEmptyDay(need, need.stop())) {
      return Plan.Reason.TOO_LONG;
    }
    for (Shift shift : visit.possible()) {
      Stream<Stop> planned =
          assignments.stream()
              .filter(one -> one.shift().equals(shift))
              .map(one -> one.need().stop());
      if (shift.with(Stream.concat(planned, Stream.of(need.stop())).toList()).overtimeHours()
          == 0) {
        return Plan.Reason.DRIVE_COSTS_MORE;
      }
    }
    return Plan.Reason.CREWS_FULL;
  }

  private static boolean fitsAnEmptyDay(Need need, Stop stop) {
    return need.teams().stream()
        .anyMatch(team -> Tour.of(team.base(), List.of(stop)).hours() <= team.hoursPerDay());
  }
}

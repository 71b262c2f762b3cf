package org.sunkeeper.ejb.crews;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.cleaning.Economics;
import org.sunkeeper.analytics.cleaning.Outlook;
import org.sunkeeper.analytics.crews.Need;
import org.sunkeeper.analytics.crews.Plan;
import org.sunkeeper.analytics.crews.Planner;
import org.sunkeeper.analytics.crews.Shift;
import org.sunkeeper.analytics.crews.Stop;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.cleaning.Dirt;
import org.sunkeeper.ejb.cleaning.DirtSummaries;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.persistence.access.Actor;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.crews.Crew;
import org.sunkeeper.persistence.crews.Crews;
import org.sunkeeper.persistence.crews.Misfits;
import org.sunkeeper.persistence.crews.WorkOrder;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.schema.Locks;

/** Replaces the loose proposals of some sites with a new plan. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class Planning {

  @Inject Locks locks;
  @Inject Sites sites;
  @Inject Crews crews;
  @Inject WorkOrders orders;
  @Inject Misfits misfits;
  @Inject Soilings soilings;
  @Inject DirtSummaries summaries;
  @Inject Clock clock;

  /** For every site, from tomorrow on. Without a crew there is nothing to plan. */
  public void planAll() {
    if (!crews.active().isEmpty()) {
      plan(sites.ids(), PlanHorizon.USUAL);
    }
  }

  PlanSummary plan(List<Long> siteIds, PlanHorizon horizon) {
    locks.plan();
    List<Site> scope = siteIds.stream().map(sites::get).filter(site -> !site.archived()).toList();
    List<Crew> active = crews.active();
    LocalDate first = horizon.from() == null ? tomorrow(scope, active) : horizon.from();
    Days days = new Days(first, first.plusWeeks(horizon.weeks()).minusDays(1));
    Map<Long, Installation> byId = new LinkedHashMap<>();
    summaries.cleanable(scope).forEach(one -> byId.put(one.id(), one));
    Map<Boolean, List<WorkOrder>> open =
        orders.open().stream()
            .collect(
                Collectors.partitioningBy(
                    order -> order.isLoose() && byId.containsKey(order.installation().id())));
    List<WorkOrder> fixed = requireNonNull(open.get(false));
    Set<Long> provided =
        fixed.stream()
            .filter(WorkOrder::isCleaning)
            .map(order -> order.installation().id())
            .collect(Collectors.toSet());
    Map<Long, Plan.Reason> reasons = new HashMap<>();
    List<Need> needs =
        byId.values().stream()
            .filter(one -> !provided.contains(one.id()))
            .flatMap(one -> need(one, active, first, reasons).stream())
            .toList();
    Plan plan = Planner.plan(needs, shifts(active, fixed, days), days);
    plan.misfits().forEach(misfit -> reasons.put(misfit.need().id(), misfit.reason()));
    misfits.replace(byId.keySet(), reasons);
    propose(plan, requireNonNull(open.get(true)), byId, active);
    return new PlanSummary(days, plan.assignments().size(), reasons.size());
  }

  /**
   * What a cleaning is expected to save on its day. Null for a day that has passed, or without what
   * a plan needs.
   */
  @Transactional
  @Nullable Double gainOf(WorkOrder order) {
    LocalDate today = order.site().location().dateOf(clock.millis());
    LocalDate first = order.day().equals(today) ? today : today.plusDays(1);
    Days plan =
        new Days(
            first,
            Collections.max(
                List.of(order.day(), first.plusWeeks(PlanHorizon.USUAL.weeks()).minusDays(1))));
    return order.day().isBefore(today) || plan.count() > Economics.PAYS_WITHIN_DAYS
        ? null
        : need(order.installation(), crews.active(), first, new HashMap<>())
            .map(need -> need.gainOn(order.day(), plan))
            .orElse(null);
  }

  private LocalDate tomorrow(List<Site> scope, List<Crew> active) {
    return scope.stream()
        .filter(site -> active.stream().anyMatch(crew -> crew.serves(site)))
        .map(site -> LocalDate.now(clock.withZone(site.location().zone())))
        .max(Comparator.naturalOrder())
        .orElseGet(() -> LocalDate.now(clock.withZone(ZoneOffset.UTC)))
        .plusDays(1);
  }

  /** Notes the reason where an installation soils, but cannot be weighed. */
  private Optional<Need> need(
      Installation installation,
      List<Crew> active,
      LocalDate first,
      Map<Long, Plan.Reason> reasons) {
    Optional<Outlook> outlook =
        soilings.of(installation).outlook().filter(known -> known.ratePerDay() > 0);
    if (outlook.isEmpty()) {
      return Optional.empty();
    }
    Surface surface = summaries.surface(installation);
    boolean old = outlook.get().asOf().isBefore(first.minusDays(Dirt.KNOWN_FOR_DAYS + 1));
    if (old || surface.cost().isEmpty()) {
      reasons.put(
          installation.id(), old ? Plan.Reason.READINGS_TOO_OLD : Plan.Reason.NO_CLEANING_COST);
      return Optional.empty();
    }
    Site site = installation.site();
    return Optional.of(
        new Need(
            installation.id(),
            stop(installation),
            outlook.get(),
            site.presentPricePerKwh(),
            surface.cost().getAsDouble(),
            active.stream().filter(crew -> crew.serves(site)).map(Crew::team).toList()));
  }

  private Stop stop(Installation installation) {
    return new Stop(
        installation.site().location().place(), summaries.surface(installation).hours());
  }

  private List<Shift> shifts(List<Crew> active, List<WorkOrder> fixed, Days days) {
    List<Shift> shifts = new ArrayList<>();
    for (Crew crew : active) {
      Map<LocalDate, List<Stop>> stops =
          fixed.stream()
              .filter(order -> order.crew().id() == crew.id())
              .collect(
                  Collectors.groupingBy(
                      WorkOrder::day,
                      Collectors.mapping(
                          order ->
                              new Stop(
                                  order.site().location().place(), Order.hoursOf(order, summaries)),
                          Collectors.toList())));
      crew.team().shifts(days, date -> stops.getOrDefault(date, List.of())).forEach(shifts::add);
    }
    return shifts;
  }

  /** A proposal that stays keeps its number, so that someone who has it open does not lose it. */
  private void propose(
      Plan plan, List<WorkOrder> loose, Map<Long, Installation> installations, List<Crew> active) {
    Actor planner = Actor.automatic(clock.instant());
    List<WorkOrder> left = new ArrayList<>(loose);
    for (Plan.Assignment assignment : plan.assignments()) {
      Installation installation = requireNonNull(installations.get(assignment.need().id()));
      Crew crew =
          active.stream()
              .filter(one -> one.id() == assignment.shift().team().id())
              .findFirst()
              .orElseThrow();
      LocalDate date = assignment.shift().date();
      WorkOrder order =
          left.stream()
              .filter(one -> one.installation().id() == installation.id())
              .findFirst()
              .orElseGet(() -> new WorkOrder(installation, crew, date, planner));
      left.remove(order);
      order.moveTo(crew, date, planner);
      order.expect(assignment.gain());
      orders.add(order);
    }
    left.forEach(orders::withdraw);
  }
}

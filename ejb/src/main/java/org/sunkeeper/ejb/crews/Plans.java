package org.sunkeeper.ejb.crews;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.sunkeeper.analytics.crews.Plan;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.cleaning.DirtSummaries;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.jobs.Task;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.persistence.crews.Misfits;
import org.sunkeeper.persistence.crews.WorkOrder;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.plant.Site;

/** The plan on request, and the work that it could not place. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MAINTENANCE})
public class Plans {

  @Inject Access access;
  @Inject Planning planning;
  @Inject Misfits misfits;
  @Inject WorkOrders orders;
  @Inject DirtSummaries summaries;

  public record Unplanned(
      SiteHeading site, String key, String name, Plan.Reason reason, double hours) {}

  /** For the caller's sites. */
  @Audited("audit.planned")
  public Task<PlanSummary> plan(Request<PlanHorizon> request) {
    PlanHorizon horizon = request.get();
    List<Long> siteIds = access.sites().stream().map(Site::id).toList();
    return Task.acrossSites(percentDone -> planning.plan(siteIds, horizon));
  }

  /** As of the last plan, without what has been ordered by hand since. */
  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public List<Unplanned> unplanned() {
    Map<Long, Plan.Reason> reasons = misfits.all();
    orders.open().stream()
        .filter(WorkOrder::isCleaning)
        .forEach(order -> reasons.remove(order.installation().id()));
    return summaries.cleanable(access.sites()).stream()
        .filter(one -> reasons.containsKey(one.id()))
        .map(
            one ->
                new Unplanned(
                    SiteHeading.of(one.site()),
                    one.key(),
                    one.name(),
                    requireNonNull(reasons.get(one.id())),
                    summaries.surface(one).hours()))
        .toList();
  }
}

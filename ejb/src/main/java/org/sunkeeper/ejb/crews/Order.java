package org.sunkeeper.ejb.crews;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.cleaning.Verdict;
import org.sunkeeper.analytics.crews.OrderAction;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.ejb.cleaning.DirtSummaries;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.persistence.crews.WorkOrder;

/**
 * A work order as people see it, in its site's time.
 *
 * @param version to be sent with a change, so that no one else's is overwritten
 * @param date the day that it was done on, or else is planned for
 * @param late scheduled for a day that has passed at its site
 * @param expectedGain what the plan expected it to save, in the site's currency
 * @param verdict null until it is done
 */
public record Order(
    long id,
    int version,
    SiteHeading site,
    Place place,
    String installationKey,
    String installationName,
    boolean repair,
    double hours,
    String crewKey,
    String crewName,
    LocalDate date,
    LocalDate plannedDate,
    OrderStatus status,
    boolean late,
    boolean pinned,
    String note,
    @Nullable Double expectedGain,
    @Nullable OffsetDateTime finishedAt,
    @Nullable Verdict verdict,
    List<Event> history) {

  /** The person is null for the plan. */
  public record Event(
      OffsetDateTime time, @Nullable String person, OrderAction action, String detail) {}

  static double hoursOf(WorkOrder order, DirtSummaries summaries) {
    return order.repairHours().orElseGet(() -> summaries.surface(order.installation()).hours());
  }

  public static Order of(WorkOrder order, DirtSummaries summaries, Instant now) {
    Location location = order.site().location();
    Function<Instant, OffsetDateTime> local =
        time -> time.atZone(location.zone()).toOffsetDateTime();
    return new Order(
        order.id(),
        order.version(),
        SiteHeading.of(order.site()),
        location.place(),
        order.installation().key(),
        order.installation().name(),
        !order.isCleaning(),
        hoursOf(order, summaries),
        order.crew().key(),
        order.crew().name(),
        order.workDay(),
        order.day(),
        order.status(),
        order.status() == OrderStatus.SCHEDULED
            && order.day().isBefore(LocalDate.ofInstant(now, location.zone())),
        order.pinned(),
        order.note(),
        order.expectedGain().orElse(null),
        order.finishedAt().map(local).orElse(null),
        order.verdict().orElse(null),
        order.events().stream()
            .map(
                event ->
                    new Event(
                        local.apply(event.time()), event.person(), event.action(), event.detail()))
            .toList());
  }

  /** Its status, or what the data says once it is done. */
  public String state() {
    return verdict == null ? status.name() : verdict.outcome().name();
  }

  public @Nullable Double regainedKwh() {
    return verdict == null ? null : verdict.regainedKwh();
  }
}

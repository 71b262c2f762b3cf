package org.sunkeeper.ejb.alarms;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.AlarmAction;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.crews.CrewBooking;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.crews.Orders;
import org.sunkeeper.ejb.crews.Repairs;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.ledger.StoredRates;
import org.sunkeeper.persistence.access.People;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.alarms.Alarm;
import org.sunkeeper.persistence.alarms.AlarmPart;
import org.sunkeeper.persistence.alarms.Alarms;
import org.sunkeeper.persistence.mail.Notices;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.schema.Locks;

/** The alarms of the caller's sites, and what people do about them. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class AlarmDesk {
  private static final Bundle TEXTS = Bundle.beside(AlarmDesk.class);
  public static final int PAGE = 30;

  @Inject Access access;
  @Inject Locks locks;
  @Inject Alarms alarms;
  @Inject People people;
  @Inject Notices notices;
  @Inject Orders orders;
  @Inject Repairs repairs;
  @Inject StoredRates rates;
  @Inject SiteWatch watch;

  /** The person is null for the analysis. */
  public record Event(
      OffsetDateTime time, @Nullable String person, AlarmAction action, String detail) {}

  /** The people are those who have its site. An assignee without an address gets no mail. */
  public record File(
      AlarmCard alarm,
      List<Event> history,
      @Nullable Order order,
      List<String> people,
      boolean assigneeUnreachable) {}

  /** The most pressing first. An empty key stands for all of the caller's sites. */
  public List<AlarmCard> open(String siteKey) {
    return AlarmCard.mostPressingFirst(alarms.open(sites(siteKey)), rates.get());
  }

  /** Newest first, and one more than a page if there is another. */
  public List<AlarmCard> closed(String siteKey, int page) {
    return cards(alarms.closed(sites(siteKey), (page - 1) * PAGE, PAGE + 1));
  }

  /** Oldest first. */
  public List<AlarmCard> all(String siteKey) {
    return cards(alarms.of(sites(siteKey)));
  }

  public File get(long id) {
    return file(own(id));
  }

  public Optional<AlarmCard> ofOrder(long orderId) {
    return alarms
        .ofOrder(orderId)
        .filter(alarm -> access.person().has(alarm.site()))
        .map(AlarmCard::of);
  }

  @Audited("audit.acknowledged")
  public File acknowledge(long id) {
    Alarm alarm = open(id);
    alarm.acknowledge(access.actor());
    return file(alarm);
  }

  /** Without a person, to no one. */
  @Audited("audit.assigned")
  public File assign(long id, Request<Assignment> request) {
    Alarm alarm = open(id);

    Optional<Person> person =
        Optional.ofNullable(request.get().person())
            .map(
                name ->
                    people
                        .find(name)
                        .filter(one -> one.has(alarm.site()))
                        .orElseThrow(
                            () ->
                                Refusal.invalidField(
                                    "person", TEXTS.text("alarm.assigneeLacksSite"))));
    if (!person.map(Person::id).equals(alarm.assignee().map(Person::id))) {
      alarm.assign(person.orElse(null), access.actor());
      person
          .filter(one -> one.id() != access.person().id())
          .flatMap(notices::choiceOf)
          .ifPresent(choice -> notices.tell(choice, alarm, AlarmAction.ASSIGNED));
    }
    return file(alarm);
  }

  @Audited("audit.commented")
  public File comment(long id, Request<Comment> request) {
    Alarm alarm = locked(id);
    alarm.comment(request.get().text(), access.actor());
    return file(alarm);
  }

  @Audited("audit.closed")
  public File dismiss(long id) {
    Alarm alarm = open(id);
    alarm.dismiss(access.actor(), "");
    watch.update(alarm.site().id());
    return file(alarm);
  }

  @Audited("audit.reopened")
  public File reopen(long id) {
    Alarm alarm = locked(id);
    if (!alarm.allows(AlarmAction.REOPENED) || alarm.site().archived()) {
      throw Refusal.because(Refusal.Reason.CONFLICT, TEXTS.text("alarm.cannotReopen"));
    }
    alarm.reopen(access.actor());
    watch.update(alarm.site().id());
    return file(alarm);
  }

  /**
   * A cleaning for dirt, and else a repair. An alarm of the whole site books it on an installation
   * that is still hit, or else on the first.
   */
  @Audited("audit.ordered")
  public File order(long id, Request<CrewBooking> request) {
    locks.plan();
    Alarm alarm = open(id);
    if (alarm.orderId().map(orders::get).filter(order -> order.status().isOpen()).isPresent()) {
      throw Refusal.because(Refusal.Reason.CONFLICT, TEXTS.text("alarm.hasOrder"));
    }
    Installation installation =
        alarm
            .installation()
            .or(
                () ->
                    alarm.parts().stream()
                        .filter(AlarmPart::ongoing)
                        .flatMap(part -> alarm.site().installation(part.installation()).stream())
                        .findFirst())
            .or(() -> alarm.site().installations().stream().findFirst())
            .orElseThrow(
                () -> Refusal.because(Refusal.Reason.CONFLICT, TEXTS.text("alarm.noInstallation")));
    AlarmCard card = AlarmCard.of(alarm);
    Order order =
        repairs.order(
            installation,
            alarm.kind() == AlarmKind.CLEANING_OVERDUE,
            request.get(),
            (alarm.kind() == AlarmKind.FAILED_SENSOR ? card.subject() + ": " : "")
                + card.account().headline());
    alarm.order(order.id(), order.crewName() + ", " + Figures.date(order.date()), access.actor());
    return file(alarm);
  }

  private List<Site> sites(String siteKey) {
    return siteKey.isEmpty() ? access.sites() : List.of(access.site(siteKey));
  }

  private static List<AlarmCard> cards(List<Alarm> found) {
    return found.stream().map(AlarmCard::of).toList();
  }

  private Alarm own(long id) {
    Person person = access.person();
    return alarms
        .find(id)
        .filter(alarm -> person.has(alarm.site()))
        .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.alarm"), Long.toString(id)));
  }

  private Alarm locked(long id) {
    alarms.siteIdOf(id).ifPresent(locks::alarmsOf);
    return own(id);
  }

  private Alarm open(long id) {
    Alarm alarm = locked(id);
    if (!alarm.state().isOpen()) {
      throw Refusal.because(Refusal.Reason.CONFLICT, TEXTS.text("alarm.closed"));
    }
    return alarm;
  }

  private File file(Alarm alarm) {
    ZoneId zone = alarm.site().location().zone();
    return new File(
        AlarmCard.of(alarm),
        alarm.events().stream()
            .map(
                event ->
                    new Event(
                        event.time().atZone(zone).toOffsetDateTime(),
                        event.person(),
                        event.action(),
                        event.detail()))
            .toList(),
        alarm.orderId().map(orders::get).orElse(null),
        people.all().stream().filter(person -> person.has(alarm.site())).map(Person::name).toList(),
        alarm
            .assignee()
            .filter(
                person ->
                    notices
                        .choiceOf(person)
                        .filter(choice -> choice.wants(person, alarm))
                        .isEmpty())
            .isPresent());
  }
}

package org.sunkeeper.ejb.alarms;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.AlarmState;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.ejb.ledger.Rates;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.alarms.Alarm;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/**
 * An alarm as people see it, in its site's time and currency.
 *
 * @param subject the name of the installation or sensor, or empty for the whole site
 * @param lostPerDay null once it has ended, or if it is not known
 */
public record AlarmCard(
    long id,
    SiteHeading site,
    AlarmKind kind,
    String subjectKey,
    String subject,
    AlarmState state,
    Problem.Account account,
    OffsetDateTime start,
    @Nullable OffsetDateTime end,
    @Nullable Double lostPerDay,
    @Nullable Double lostMoney,
    @Nullable String assignee,
    @Nullable Long orderId,
    List<Part> parts,
    int episodes,
    boolean settling) {

  /** One installation's share of an alarm of the whole site. */
  public record Part(
      String key,
      String name,
      String evidence,
      @Nullable Double lostKwh,
      @Nullable Double lostMoney,
      boolean ongoing) {}

  /** Among some cards: the gravest first, and then the one that loses most a day. */
  public static Comparator<AlarmCard> mostPressing(List<AlarmCard> cards, Rates rates) {
    return Comparator.comparing((AlarmCard card) -> card.state == AlarmState.MUTED)
        .thenComparing(card -> card.account.urgency())
        .thenComparing(
            rates.largestFirst(
                cards,
                AlarmCard::site,
                card -> card.lostPerDay == null ? null : card.account.lostKwhPerDay()))
        .thenComparing(AlarmCard::id);
  }

  public static List<AlarmCard> mostPressingFirst(List<Alarm> alarms, Rates rates) {
    List<AlarmCard> cards = alarms.stream().map(AlarmCard::of).toList();
    return cards.stream().sorted(mostPressing(cards, rates)).toList();
  }

  public static AlarmCard of(Alarm alarm) {
    Site site = alarm.site();
    Problem.Account account = alarm.account();
    boolean counts = account.lostKwh() != null;
    Function<Instant, OffsetDateTime> local =
        time -> time.atZone(site.location().zone()).toOffsetDateTime();
    return new AlarmCard(
        alarm.id(),
        SiteHeading.of(site),
        alarm.kind(),
        alarm.subject(),
        alarm.kind().isOfInstallation()
            ? alarm.installation().map(Installation::name).orElse(alarm.subject())
            : alarm.subject(),
        alarm.state(),
        account,
        local.apply(alarm.start()),
        alarm.end().map(local).orElse(null),
        alarm.end().isPresent() ? null : money(account.lostKwhPerDay(), site),
        account.lostMoney(),
        alarm.assignee().map(Person::name).orElse(null),
        alarm.orderId().orElse(null),
        alarm.parts().stream()
            .map(
                part ->
                    new Part(
                        part.installation(),
                        site.installation(part.installation())
                            .map(Installation::name)
                            .orElse(part.installation()),
                        part.evidence(),
                        counts ? part.lostKwh() : null,
                        counts ? part.lostMoney() : null,
                        part.ongoing() && alarm.end().isEmpty()))
            .toList(),
        alarm.episodes(),
        alarm.isSettling());
  }

  private static @Nullable Double money(@Nullable Double kwh, Site site) {
    return kwh == null ? null : kwh * site.presentPricePerKwh();
  }

  public String place() {
    return subject.isEmpty() ? site.name() : site.name() + ", " + subject;
  }
}

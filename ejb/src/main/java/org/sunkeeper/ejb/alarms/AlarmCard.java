package org.sunkeeper.ejb.alarms;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.AlarmState;
import org.sunkeeper.analytics.alarms.Problem;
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
    List<Part> parts) {

  /** One installation's share of an alarm of the whole site. */
  public record Part(
      String key,
      String name,
      String evidence,
      double lostKwh,
      double lostMoney,
      boolean ongoing) {}

  /** Currencies cannot be compared, so between them the energy decides, site by site. */
  public static final Comparator<AlarmCard> MOST_PRESSING =
      Comparator.comparing((AlarmCard card) -> card.state == AlarmState.MUTED)
          .thenComparing(card -> card.account.urgency())
          .thenComparing(card -> card.site.currency())
          .thenComparing(card -> -Objects.requireNonNullElse(card.lostPerDay, 0.0))
          .thenComparing(AlarmCard::id);

  public static AlarmCard of(Alarm alarm) {
    Site site = alarm.site();
    Problem.Account account = alarm.account();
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
        money(account.lostKwh(), site),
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
                        part.lostKwh(),
                        part.lostKwh() * site.pricePerKwh(),
                        part.ongoing() && alarm.end().isEmpty()))
            .toList());
  }

  private static @Nullable Double money(@Nullable Double kwh, Site site) {
    return kwh == null ? null : kwh * site.pricePerKwh();
  }

  public String place() {
    return subject.isEmpty() ? site.name() : site.name() + ", " + subject;
  }
}

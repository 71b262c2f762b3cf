package org.sunkeeper.ejb.alarms;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.Incident;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.analytics.cleaning.Advice;
import org.sunkeeper.analytics.cleaning.Lapse;
import org.sunkeeper.analytics.cleaning.Outlook;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.analytics.ledger.Amount;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.cleaning.Dirt;
import org.sunkeeper.ejb.cleaning.DirtSummaries;
import org.sunkeeper.ejb.cleaning.Words;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.ejb.plant.Links;
import org.sunkeeper.ejb.plant.Sentences;
import org.sunkeeper.ejb.plant.SiteSummaries;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.ejb.plant.Standings;
import org.sunkeeper.ejb.plant.TermsChanged;
import org.sunkeeper.persistence.access.Actor;
import org.sunkeeper.persistence.alarms.Alarm;
import org.sunkeeper.persistence.alarms.Alarms;
import org.sunkeeper.persistence.alarms.Downtimes;
import org.sunkeeper.persistence.ledger.PriceLists;
import org.sunkeeper.persistence.mail.Notices;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.schema.Locks;

/** Keeps a site's alarms and its line of the Portfolio in step with its findings. */
@ApplicationScoped
@Transactional
public class SiteWatch {
  private static final Bundle TEXTS = Bundle.beside(SiteWatch.class);

  /** A cleaning is overdue once the dirt is what this many days past the best interval leave. */
  private static final int OVERDUE_AFTER_DAYS = 7;

  @Inject Locks locks;
  @Inject PriceLists prices;
  @Inject Sites sites;
  @Inject Kinds kinds;
  @Inject SiteSummaries summaries;
  @Inject DirtSummaries dirt;
  @Inject SensorProblems sensors;
  @Inject Alarms alarms;
  @Inject Downtimes downtimes;
  @Inject Notices notices;
  @Inject MeterProblems meter;
  @Inject Standings standings;
  @Inject Clock clock;

  public void update(long siteId) {
    locks.alarmsOf(siteId);
    Site site = sites.get(siteId);
    Actor automatic = Actor.automatic(clock.instant());
    if (site.archived()) {
      alarms
          .open(List.of(site))
          .forEach(alarm -> alarm.dismiss(automatic, TEXTS.text("alarm.archived")));
      return;
    }
    if (site.hasTariffs()) {
      prices.renewPresentPrice(site, site.location().dateOf(clock.millis()));
    }
    List<Alarm> all = alarms.of(List.of(site));
    all.stream().filter(Alarm::isShelved).forEach(alarm -> alarm.reopen(automatic));
    SiteSummary summary = summaries.ofSensors(site);
    Instant asOf = Objects.requireNonNullElseGet(summary.latestReading(), clock::instant);
    List<Incident> found = sites.withoutAutoFlush(() -> found(site, summary, asOf));
    Reconciliation result =
        new Reconciliation(site, all, found, downtimes.of(site), asOf, clock.instant());
    result.forgotten.forEach(alarms::remove);
    result.raised.forEach(alarms::add);
    result.news.forEach(notices::tellAll);
    standings.put(site, summaries.of(site, summary));
  }

  private List<Incident> found(Site site, SiteSummary summary, Instant asOf) {
    List<Problem> problems =
        Stream.of(
                site.installations().stream()
                    .flatMap(one -> kinds.of(one).problems(one, asOf).stream()),
                dirt.cleanable(List.of(site)).stream().flatMap(one -> overdue(one, asOf).stream()),
                meter.of(site, summary, asOf).stream())
            .flatMap(some -> some)
            .toList();
    return Stream.concat(
            sensors.with(problems, site, summary).stream()
                .map(problem -> Incident.of(priced(problem, site))),
            incidents(site, asOf))
        .toList();
  }

  public void follow(@Observes TermsChanged change) {
    update(change.siteId());
  }

  /** A kind that gives lost energy alone has it priced as that of the problem's last day. */
  private Problem priced(Problem problem, Site site) {
    Double kwh = problem.account().lostKwh();
    if (kwh == null || problem.account().lostMoney() != null) {
      return problem;
    }
    double pricePerKwh =
        prices.of(site).on(site.location().dateOf(problem.lastSeen().toEpochMilli()));
    return new Problem(
        problem.kind(),
        problem.subject(),
        problem.start(),
        problem.lastSeen(),
        problem.phase(),
        problem.account().losing(new Amount(kwh, kwh * pricePerKwh)));
  }

  private Stream<Incident> incidents(Site site, Instant asOf) {
    return site.installations().stream()
        .collect(Collectors.groupingBy(Installation::type))
        .values()
        .stream()
        .flatMap(alike -> kinds.of(alike.get(0)).incidents(alike, asOf).stream());
  }

  private Optional<Problem> overdue(Installation installation, Instant asOf) {
    Dirt found = dirt.of(installation);
    Outlook outlook = found.outlook();
    Advice advice = found.advice();
    Lapse lapse = found.lapse();
    // Mirrors lose fast, so what their kind calls dirty is worth telling even without a cleaning's
    // cost.
    boolean calledDirty = outlook != null && kinds.of(installation).isDirty(installation);
    if (!found.isDue() && !calledDirty) {
      return Optional.empty();
    }
    boolean overdue =
        calledDirty
            || lapse != null
            || (outlook != null
                && advice != null
                && !advice.nextDate().isAfter(outlook.asOf().plusDays(1))
                && outlook.loss()
                    >= outlook.ratePerDay() * (advice.bestIntervalDays() + OVERDUE_AFTER_DAYS));
    Dirt.Ordered ordered = found.ordered();
    boolean crewComes =
        ordered != null
            && ordered.status() == OrderStatus.SCHEDULED
            && !ordered.date().isBefore(LocalDate.now(clock.withZone(found.site().zone())));
    return Optional.of(
        new Problem(
            AlarmKind.CLEANING_OVERDUE,
            installation.key(),
            asOf,
            asOf,
            overdue && !crewComes ? Problem.Phase.PRESENT : Problem.Phase.FADING,
            new Problem.Account(
                Urgency.ATTENTION,
                lapse != null
                    ? Words.lapse(lapse)
                    : Sentences.of(
                        "alarm.overdue", Figures.percent(requireNonNull(outlook).loss())),
                Sentences.of("check.dirt"),
                Links.to("/dirt", installation),
                0,
                outlook == null ? null : outlook.lostKwhPerDay(),
                null)));
  }
}

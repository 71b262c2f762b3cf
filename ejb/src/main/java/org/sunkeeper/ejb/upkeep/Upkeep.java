package org.sunkeeper.ejb.upkeep;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.alarms.SiteWatch;
import org.sunkeeper.ejb.crews.Planning;
import org.sunkeeper.ejb.demo.Demo;
import org.sunkeeper.ejb.heater.HeaterModels;
import org.sunkeeper.ejb.intake.ImportUndo;
import org.sunkeeper.ejb.jobs.Batch;
import org.sunkeeper.ejb.jobs.JobRunner;
import org.sunkeeper.ejb.mail.Outbox;
import org.sunkeeper.ejb.models.SiteWork;
import org.sunkeeper.ejb.reports.ScheduledReports;
import org.sunkeeper.ejb.washes.WashTraining;
import org.sunkeeper.persistence.intake.ImportChanges;
import org.sunkeeper.persistence.jobs.JobRun;
import org.sunkeeper.persistence.jobs.JobRuns;
import org.sunkeeper.persistence.jobs.Jobs;
import org.sunkeeper.persistence.mail.Emails;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.readings.Readings;

/** The work that the scheduler does. One site's failure does not hold up the others. */
@Stateless
@RolesAllowed(Roles.SYSTEM)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Upkeep {
  private static final Bundle TEXTS = Bundle.beside(Upkeep.class);
  private static final Duration EMAILS_KEPT = Duration.ofDays(30);
  private static final Duration JOBS_KEPT = Duration.ofDays(7);

  @Inject ChangedDays changedDays;
  @Inject SiteWork work;
  @Inject Sites sites;
  @Inject Readings readings;
  @Inject Jobs jobs;
  @Inject Demo demo;
  @Inject ImportChanges importChanges;
  @Inject HeaterModels heaterModels;
  @Inject WashTraining washTraining;
  @Inject Planning planning;
  @Inject ScheduledReports reports;
  @Inject SiteWatch watch;
  @Inject Outbox outbox;
  @Inject Emails emails;
  @Inject JobRuns runs;
  @Inject Clock clock;

  public void analyseChangedDays() {
    forEachSite("failed.analyse", changedDays.siteIds(), work::analyse);
  }

  /** A logger that falls silent changes no day, so someone has to look. */
  public void watchSites() {
    forEachSite("failed.watch", sites.ids(), watch::update);
  }

  public void sendMail() {
    outbox.deliver();
  }

  public void retrain() {
    forEachSite(
        "failed.retrain",
        sites.ids(),
        id -> {
          work.retrain(id);
          washTraining.retrain(id);
        });
  }

  /** Keeps a run for the administrator's list. */
  public void note(String job, Instant startedAt, @Nullable String failure) {
    runs.add(new JobRun(job, JobRunner.NODE, startedAt, clock.instant(), failure));
  }

  public void followHeaterCatalogue() {
    if (heaterModels.isBehind()) {
      heaterModels.followCatalogue();
    }
  }

  public void planCleanings() {
    planning.planAll();
  }

  public void writeReports() {
    reports.writeMissing();
  }

  /** Today is left loose, since more is on its way. */
  public void sealPastDays() {
    LocalDate today = LocalDate.now(clock.withZone(ZoneOffset.UTC));
    emails.forgetBefore(clock.instant().minus(EMAILS_KEPT));
    jobs.forgetBefore(clock.instant().minus(JOBS_KEPT));
    importChanges.forgetBefore(clock.instant().minus(ImportUndo.POSSIBLE_FOR));
    forEachSite(
        "failed.seal",
        sites.ids(),
        id -> sites.sensorsOf(id).forEach(sensor -> readings.sealBefore(sensor, today)));
  }

  public void feedDemo() {
    demo.catchUp();
  }

  private void forEachSite(String failureKey, List<Long> siteIds, LongConsumer step) {
    Batch.runAll(
        siteIds,
        id ->
            TEXTS.text(
                failureKey, sites.activeKeys().getOrDefault(id, TEXTS.text("site.withId", id))),
        step::accept);
  }
}

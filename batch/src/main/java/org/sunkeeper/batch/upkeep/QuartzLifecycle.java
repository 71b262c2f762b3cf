package org.sunkeeper.batch.upkeep;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.logging.Logger;
import org.quartz.JobBuilder;
import org.quartz.JobKey;
import org.quartz.ObjectAlreadyExistsException;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.impl.StdSchedulerFactory;
import org.quartz.impl.matchers.GroupMatcher;
import org.sunkeeper.ejb.upkeep.Boot;

/** Runs Quartz on its JDBC store, where the schedule outlasts restarts and is shared by nodes. */
@Singleton
@Startup
@PermitAll
@TransactionManagement(TransactionManagementType.BEAN)
public class QuartzLifecycle {
  @Inject Boot boot;
  @Inject ScheduledJobRunner runner;
  private Scheduler scheduler;

  @PostConstruct
  void start() {
    // This call returns once the schema, with the scheduler's tables, is in place.
    if (!boot.isHealthy()) {
      throw new IllegalStateException("The database cannot be reached");
    }
    try {
      scheduler = new StdSchedulerFactory("org/sunkeeper/batch/quartz.properties").getScheduler();
      scheduler.setJobFactory((trigger, owner) -> new ChoreJob(runner));
      for (ScheduledJob job : ScheduledJob.values()) {
        if (job != ScheduledJob.FEED_DEMO || Boolean.getBoolean("sunkeeper.demo")) {
          scheduleIfNew(job);
        }
      }
      for (JobKey stored : scheduler.getJobKeys(GroupMatcher.anyJobGroup())) {
        if (Arrays.stream(ScheduledJob.values())
            .noneMatch(job -> job.name().equals(stored.getName()))) {
          scheduler.deleteJob(stored);
        }
      }
      scheduler.start();
    } catch (SchedulerException e) {
      throw new IllegalStateException("The scheduler cannot start", e);
    }
  }

  public Scheduler scheduler() {
    return scheduler;
  }

  private void scheduleIfNew(ScheduledJob job) throws SchedulerException {
    try {
      scheduler.scheduleJob(
          JobBuilder.newJob(ChoreJob.class).withIdentity(job.name()).requestRecovery().build(),
          job.trigger(job.usualSchedule()));
    } catch (ObjectAlreadyExistsException e) {
      Logger.getLogger(QuartzLifecycle.class.getName())
          .fine(() -> job + " keeps its stored schedule");
    }
  }

  @PreDestroy
  void stop() {
    try {
      // A job that is cut short rolls back, and is done again after the next start.
      scheduler.shutdown(false);
    } catch (SchedulerException e) {
      throw new IllegalStateException("The scheduler cannot stop", e);
    }
  }
}

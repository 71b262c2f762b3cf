package org.sunkeeper.batch.upkeep;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.quartz.JobKey;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.Trigger;
import org.quartz.TriggerKey;
import org.sunkeeper.ejb.upkeep.JobScheduler;
import org.sunkeeper.ejb.upkeep.Schedule;

/** Shows and changes the schedule in Quartz's store, which all nodes share. */
@ApplicationScoped
public class QuartzJobScheduler implements JobScheduler {
  @Inject QuartzLifecycle quartz;

  private interface Step {
    void on(Scheduler scheduler) throws SchedulerException;
  }

  @Override
  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    take(
        scheduler -> {
          for (ScheduledJob job : ScheduledJob.values()) {
            Trigger trigger = scheduler.getTrigger(TriggerKey.triggerKey(job.name()));
            if (trigger != null) {
              boolean paused = isPaused(scheduler, job.name());
              entries.add(
                  new Entry(
                      job.name(),
                      trigger.getDescription() == null
                          ? job.usualSchedule()
                          : Schedule.parse(trigger.getDescription()),
                      paused,
                      paused || trigger.getNextFireTime() == null
                          ? null
                          : trigger.getNextFireTime().toInstant()));
            }
          }
        });
    return entries;
  }

  @Override
  public void runNow(String job) {
    take(scheduler -> scheduler.triggerJob(JobKey.jobKey(job)));
  }

  @Override
  public void pause(String job, boolean paused) {
    TriggerKey key = TriggerKey.triggerKey(job);
    take(
        paused
            ? scheduler -> scheduler.pauseTrigger(key)
            : scheduler -> scheduler.resumeTrigger(key));
  }

  @Override
  public void change(String job, Schedule schedule) {
    take(
        scheduler -> {
          boolean paused = isPaused(scheduler, job);
          scheduler.rescheduleJob(
              TriggerKey.triggerKey(job), ScheduledJob.valueOf(job).trigger(schedule));
          pause(job, paused);
        });
  }

  private static boolean isPaused(Scheduler scheduler, String job) throws SchedulerException {
    return scheduler.getTriggerState(TriggerKey.triggerKey(job)) == Trigger.TriggerState.PAUSED;
  }

  private void take(Step step) {
    try {
      step.on(quartz.scheduler());
    } catch (SchedulerException e) {
      throw new IllegalStateException("The scheduler failed", e);
    }
  }
}

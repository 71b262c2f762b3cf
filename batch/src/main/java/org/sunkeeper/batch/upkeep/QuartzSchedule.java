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
import org.sunkeeper.ejb.upkeep.Rhythm;
import org.sunkeeper.ejb.upkeep.Schedule;

/** Shows and changes the schedule in Quartz's store, which all nodes share. */
@ApplicationScoped
public class QuartzSchedule implements Schedule {
  @Inject Timetable timetable;

  private interface Step {
    void on(Scheduler scheduler) throws SchedulerException;
  }

  @Override
  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    take(
        scheduler -> {
          for (Chore chore : Chore.values()) {
            Trigger trigger = scheduler.getTrigger(TriggerKey.triggerKey(chore.name()));
            if (trigger != null) {
              boolean paused = isPaused(scheduler, chore.name());
              entries.add(
                  new Entry(
                      chore.name(),
                      trigger.getDescription() == null
                          ? chore.usualRhythm()
                          : Rhythm.parse(trigger.getDescription()),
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
  public void runNow(String chore) {
    take(scheduler -> scheduler.triggerJob(JobKey.jobKey(chore)));
  }

  @Override
  public void pause(String chore, boolean paused) {
    TriggerKey key = TriggerKey.triggerKey(chore);
    take(
        paused
            ? scheduler -> scheduler.pauseTrigger(key)
            : scheduler -> scheduler.resumeTrigger(key));
  }

  @Override
  public void change(String chore, Rhythm rhythm) {
    take(
        scheduler -> {
          boolean paused = isPaused(scheduler, chore);
          scheduler.rescheduleJob(
              TriggerKey.triggerKey(chore), Chore.valueOf(chore).trigger(rhythm));
          pause(chore, paused);
        });
  }

  private static boolean isPaused(Scheduler scheduler, String chore) throws SchedulerException {
    return scheduler.getTriggerState(TriggerKey.triggerKey(chore)) == Trigger.TriggerState.PAUSED;
  }

  private void take(Step step) {
    try {
      step.on(timetable.scheduler());
    } catch (SchedulerException e) {
      throw new IllegalStateException("The scheduler failed", e);
    }
  }
}

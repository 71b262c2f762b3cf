package org.sunkeeper.batch.upkeep;

import org.quartz.DisallowConcurrentExecution;
import org.quartz.Job;
import org.quartz.JobExecutionContext;

/** Runs the scheduled job of its key. Quartz's store holds this class's name, so it must stay. */
@DisallowConcurrentExecution
public final class ChoreJob implements Job {
  private final ScheduledJobRunner runner;

  ChoreJob(ScheduledJobRunner runner) {
    this.runner = runner;
  }

  @Override
  public void execute(JobExecutionContext context) {
    runner.run(ScheduledJob.valueOf(context.getJobDetail().getKey().getName()));
  }
}

package org.sunkeeper.batch.upkeep;

import org.quartz.DisallowConcurrentExecution;
import org.quartz.Job;
import org.quartz.JobExecutionContext;

/** Runs the chore that its job is named after. The job store keeps this class's name. */
@DisallowConcurrentExecution
public final class ChoreJob implements Job {
  private final ChoreRunner runner;

  ChoreJob(ChoreRunner runner) {
    this.runner = runner;
  }

  @Override
  public void execute(JobExecutionContext context) {
    runner.run(Chore.valueOf(context.getJobDetail().getKey().getName()));
  }
}

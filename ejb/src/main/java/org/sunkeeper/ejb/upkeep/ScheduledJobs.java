package org.sunkeeper.ejb.upkeep;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.persistence.jobs.JobRun;
import org.sunkeeper.persistence.jobs.JobRuns;

/** The scheduled work, as an administrator sees and steers it. */
@Stateless
@RolesAllowed(Roles.ADMIN)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ScheduledJobs {
  private static final Bundle TEXTS = Bundle.beside(ScheduledJobs.class);

  @Inject JobScheduler scheduler;
  @Inject JobRuns runs;

  public record Run(Instant startedAt, long lengthMs, String node, @Nullable String failure) {}

  /** The runs are its newest, and its newest failures. Newest first. */
  public record Listed(JobScheduler.Entry entry, List<Run> runs) {
    public @Nullable Run last() {
      return runs.isEmpty() ? null : runs.get(0);
    }
  }

  public List<Listed> all() {
    List<JobRun> past = runs.all();
    return scheduler.entries().stream()
        .map(
            entry ->
                new Listed(
                    entry,
                    past.stream()
                        .filter(run -> run.job().equals(entry.job()))
                        .map(
                            run ->
                                new Run(
                                    run.startedAt(),
                                    run.lengthMs(),
                                    run.node(),
                                    run.failure().orElse(null)))
                        .toList()))
        .toList();
  }

  @Audited("audit.jobRun")
  public void runNow(String job) {
    scheduler.runNow(known(job));
  }

  @Audited("audit.jobChanged")
  public void change(String job, Request<JobChange> request) {
    String name = known(job);
    JobChange change = request.get();
    if (change.schedule() != null) {
      scheduler.change(name, change.schedule());
    }
    if (change.paused() != null) {
      scheduler.pause(name, change.paused());
    }
  }

  private String known(String job) {
    return scheduler.entries().stream()
        .map(JobScheduler.Entry::job)
        .filter(job::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.job"), job));
  }
}

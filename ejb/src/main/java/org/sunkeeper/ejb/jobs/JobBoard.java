package org.sunkeeper.ejb.jobs;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.jobs.Job;
import org.sunkeeper.persistence.jobs.Jobs;

/** Starts long work and reports on it. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE, Roles.LOGGER})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class JobBoard {
  private static final Bundle TEXTS = Bundle.beside(JobBoard.class);

  @Inject Access access;
  @Inject JobRunner runner;
  @Inject Jobs jobs;

  /** A job that is done has a result, and one that has failed has a cause. */
  public record Report(String state, int percent, @Nullable String result, @Nullable String cause) {
    public boolean running() {
      return result == null && cause == null;
    }
  }

  /** The result is kept as the text that the caller wants to read back. */
  public UUID start(Task<String> task) {
    return runner.start(task, access.callerName());
  }

  public Report report(UUID id) {
    Job job =
        jobs.find(id).orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.job"), id.toString()));
    if (job.site().isPresent()) {
      access.site(job.site().get().key());
    } else if (!job.askedBy().equals(access.person().name())) {
      throw Refusal.notFound(TEXTS.text("noun.job"), id.toString());
    }
    boolean done = job.state() == Job.Progress.DONE;
    return new Report(
        job.state().name(),
        job.percent(),
        job.outcome().filter(outcome -> done).orElse(null),
        job.outcome().filter(outcome -> !done).orElse(null));
  }
}

package org.sunkeeper.ejb.jobs;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.jobs.Job;
import org.sunkeeper.persistence.jobs.Jobs;

/** Starts long work and reports on it. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE, Roles.LOGGER})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class JobBoard {
  @Inject Access access;
  @Inject JobRunner runner;
  @Inject Jobs jobs;

  /** A job that is done has a result, and one that has failed has a cause. */
  public record Report(
      String state, int percent, @Nullable JsonObject result, @Nullable String cause) {
    public boolean running() {
      return result == null && cause == null;
    }
  }

  public UUID start(Task task) {
    return runner.start(task, access.callerName());
  }

  public Report report(UUID id) {
    Job job = jobs.find(id).orElseThrow(() -> Refusal.notFound("job", id.toString()));
    if (job.site().isPresent()) {
      access.site(job.site().get().key());
    } else if (!job.askedBy().equals(access.person().name())) {
      throw Refusal.notFound("job", id.toString());
    }
    boolean done = job.state() == Job.Progress.DONE;
    return new Report(
        job.state().name(),
        job.percent(),
        job.outcome().filter(outcome -> done).map(JsonText::object).orElse(null),
        job.outcome().filter(outcome -> !done).orElse(null));
  }
}

package org.sunkeeper.batch.upkeep;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RunAs;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.upkeep.Upkeep;

/** Gives the scheduler's threads, which have no caller, the role that upkeep asks for. */
@Stateless
@PermitAll
@RunAs(Roles.SYSTEM)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ScheduledJobRunner {
  private static final Logger LOG = Logger.getLogger(ScheduledJobRunner.class.getName());

  @Inject Upkeep upkeep;
  @Inject Clock clock;

  public void run(ScheduledJob job) {
    Instant start = clock.instant();
    String failure = null;
    try {
      job.run(upkeep);
    } catch (RuntimeException e) {
      failure = Refusal.causeOf(e);
      LOG.log(e instanceof Refusal ? Level.FINE : Level.SEVERE, job + " failed", e);
    }
    upkeep.note(job.name(), start, failure);
  }
}

package org.sunkeeper.batch.upkeep;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RunAs;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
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
public class ChoreRunner {
  private static final Logger LOG = Logger.getLogger(ChoreRunner.class.getName());

  @Inject Upkeep upkeep;

  public void run(Chore chore) {
    Instant start = Instant.now();
    String failure = null;
    try {
      chore.run(upkeep);
    } catch (RuntimeException e) {
      failure = Refusal.causeOf(e);
      LOG.log(e instanceof Refusal ? Level.FINE : Level.SEVERE, chore + " failed", e);
    }
    upkeep.note(chore.name(), start, failure);
  }
}

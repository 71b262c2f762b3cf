package org.sunkeeper.batch.upkeep;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RunAs;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.upkeep.Upkeep;

/** Gives the scheduler's threads, which have no caller, the role that upkeep asks for. */
@Stateless
@PermitAll
@RunAs(Roles.SYSTEM)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ChoreRunner {
  @Inject Upkeep upkeep;

  public void run(Chore chore) {
    chore.run(upkeep);
  }
}

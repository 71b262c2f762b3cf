package org.sunkeeper.ejb.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.function.Supplier;
import org.sunkeeper.persistence.schema.Locks;

/** Has edits of one thing take turns, on every node. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class Turns {
  @Inject Locks locks;
  @Inject OwnTransactions apart;

  /** The use cases that the edit calls check access and commit as they always do. */
  public <T> T take(String name, Supplier<T> edit) {
    locks.editOf(name);
    return apart.run(edit);
  }
}

package org.sunkeeper.ejb.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.function.Supplier;

/** Sets the present transaction aside, with the locks that it holds. */
@ApplicationScoped
public class OwnTransactions {
  @Transactional(Transactional.TxType.NOT_SUPPORTED)
  <T> T run(Supplier<T> work) {
    return work.get();
  }
}

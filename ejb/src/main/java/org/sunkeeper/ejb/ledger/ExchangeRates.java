package org.sunkeeper.ejb.ledger;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Request;

/** The rates by which losses in several currencies are ranked. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class ExchangeRates {
  @Inject StoredRates stored;

  public Rates get() {
    return stored.get();
  }

  @Audited("audit.rates")
  public Rates put(Request<Rates> request) {
    Rates rates = request.get();
    stored.put(rates);
    return rates;
  }
}

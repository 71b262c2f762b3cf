package org.sunkeeper.ejb.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.Map;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;

/** Lets people change their own password, which ends their logins. Their tokens stay. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Passwords {
  private static final Bundle TEXTS = Bundle.beside(Passwords.class);

  @Inject Access access;
  @Inject Logins logins;
  @Inject PersonWriter writer;
  @Inject AuditTrail audit;

  /** Outside a transaction, so that a wrong password stays counted. */
  public void change(Request<PasswordChange> request, String address) {
    String name = access.person().name();
    PasswordChange change = request.get();
    if (logins.byPassword(name, change.current(), address).isEmpty()) {
      throw Refusal.invalidField("current", TEXTS.text("password.wrong"));
    }
    writer.changePassword(name, change.password());
    audit.add(TEXTS.text("audit.passwordChanged"), "", Map.of(), Map.of());
  }
}

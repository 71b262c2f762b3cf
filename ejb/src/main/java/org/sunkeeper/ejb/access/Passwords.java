package org.sunkeeper.ejb.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import org.sunkeeper.ejb.input.Fields;

/** Lets people change their own password, which ends their logins. Their tokens stay. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Passwords {
  @Inject Access access;
  @Inject Logins logins;
  @Inject PersonWriter writer;
  @Inject AuditTrail audit;

  /** Outside a transaction, so that a wrong password stays counted. */
  public void change(JsonValue document, String address) {
    Fields fields = Fields.of(document);
    String name = access.person().name();
    if (logins.byPassword(name, fields.secret("current"), address).isEmpty()) {
      throw fields.refuse("current", "is wrong.");
    }
    writer.changePassword(name, fields);
    audit.add(
        "Changed their password", "", JsonValue.EMPTY_JSON_OBJECT, JsonValue.EMPTY_JSON_OBJECT);
  }
}

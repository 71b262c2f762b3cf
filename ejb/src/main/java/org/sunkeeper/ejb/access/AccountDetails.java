package org.sunkeeper.ejb.access;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.persistence.access.Role;

/**
 * What an administrator says of a person.
 *
 * @param sites their keys
 * @param password null to keep the one that the person has
 */
public record AccountDetails(Role role, List<String> sites, @Nullable String password) {

  public static AccountDetails read(Fields fields) {
    return new AccountDetails(
        fields.choice("role", Role.class),
        fields.texts("sites"),
        fields.has("password") ? fields.secret("password") : null);
  }
}

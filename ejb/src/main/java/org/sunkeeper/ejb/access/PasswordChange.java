package org.sunkeeper.ejb.access;

import org.sunkeeper.ejb.input.Fields;

/** A person's new password, with their current one as proof. */
public record PasswordChange(String current, String password) {

  public static PasswordChange read(Fields fields) {
    return new PasswordChange(fields.secret("current"), fields.secret("password"));
  }
}

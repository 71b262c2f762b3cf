package org.sunkeeper.web.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import java.util.Set;
import org.sunkeeper.ejb.access.Logins;

/** Checks names and passwords for Jakarta Security. */
@ApplicationScoped
public class PasswordStore implements IdentityStore {
  @Inject Logins logins;

  @Override
  public CredentialValidationResult validate(Credential credential) {
    if (!(credential instanceof TypedPassword login)) {
      return CredentialValidationResult.NOT_VALIDATED_RESULT;
    }
    return logins
        .byPassword(login.getCaller(), login.getPasswordAsString(), login.address)
        .map(
            caller ->
                new CredentialValidationResult(
                    "people", caller.name(), null, caller.stamp(), Set.of(caller.role())))
        .orElse(CredentialValidationResult.INVALID_RESULT);
  }
}

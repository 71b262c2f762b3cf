package org.sunkeeper.ejb.access;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.Optional;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.persistence.access.ApiTokens;
import org.sunkeeper.persistence.access.People;
import org.sunkeeper.persistence.access.Person;

/** Tells who a password, token or session belongs to. */
@Stateless
@PermitAll
public class Logins {
  @Inject People people;
  @Inject ApiTokens tokens;
  @Inject Secrets secrets;
  @Inject Throttle throttle;

  /** Refuses a caller who has guessed too often from this address. */
  public Optional<Caller> byPassword(String name, String password, String address) {
    Optional<Person> person =
        Fields.isKey(name.strip()) ? people.find(name.strip()) : Optional.empty();
    return throttle.attempt(name.strip(), address, () -> secrets.matches(password, person))
        ? person.map(Logins::caller)
        : Optional.empty();
  }

  /** It is one query, which a transaction would cost more than. */
  @TransactionAttribute(TransactionAttributeType.SUPPORTS)
  public Optional<Caller> byToken(String secret) {
    return tokens
        .findByHash(Secrets.fingerprint(secret))
        .map(
            token ->
                token.site().isPresent()
                    ? new Caller(Caller.LOGGER_PREFIX + token.id(), Roles.LOGGER, "")
                    : caller(token.owner()));
  }

  /** A session's person as they are now: with a new role, or gone. */
  public Optional<Caller> refresh(Caller earlier) {
    return people
        .find(earlier.name())
        .map(Logins::caller)
        .filter(now -> now.stamp().equals(earlier.stamp()));
  }

  private static Caller caller(Person person) {
    return new Caller(
        person.name(), person.role().name(), Secrets.fingerprint(person.passwordHash()));
  }
}

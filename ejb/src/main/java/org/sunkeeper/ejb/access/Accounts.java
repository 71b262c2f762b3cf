package org.sunkeeper.ejb.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.persistence.access.People;
import org.sunkeeper.persistence.access.Person;

/** The administration of people. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class Accounts {
  @Inject People people;
  @Inject PersonWriter writer;

  public record Account(String name, String role, List<String> sites) implements Serializable {
    static Account of(Person person) {
      return new Account(person.name(), person.role().name(), person.siteKeys());
    }
  }

  public List<Account> all() {
    return people.all().stream().map(Account::of).toList();
  }

  public Account get(String name) {
    return Optional.of(name)
        .filter(Fields::isKey)
        .flatMap(people::find)
        .map(Account::of)
        .orElseThrow(() -> Refusal.notFound(Bundle.beside(Accounts.class).text("noun.user"), name));
  }

  @Audited("audit.personSaved")
  public Account put(String name, Request<AccountDetails> request) {
    return Account.of(writer.put(Fields.checkKey("name", name), request.get()));
  }

  @Audited("audit.personRemoved")
  public void remove(String name) {
    writer.remove(name);
  }
}

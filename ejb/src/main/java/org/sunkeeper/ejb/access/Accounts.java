package org.sunkeeper.ejb.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import java.io.Serializable;
import java.util.List;
import org.sunkeeper.ejb.input.Fields;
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

  @Audited("Saved a person")
  public Account put(String name, JsonValue document) {
    return Account.of(writer.put(name, Fields.of(document)));
  }

  @Audited("Removed a person")
  public void remove(String name) {
    writer.remove(name);
  }
}

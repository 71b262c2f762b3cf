package org.sunkeeper.ejb.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.access.FailedLogins;
import org.sunkeeper.persistence.access.People;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.access.Role;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.schema.Locks;

/** Creates and changes people, and sees to it that an administrator is always left. */
@ApplicationScoped
@Transactional
public class PersonWriter {
  private static final int SHORTEST_PASSWORD = 8;

  @Inject People people;
  @Inject Sites sites;
  @Inject Secrets secrets;
  @Inject Locks locks;
  @Inject FailedLogins failures;

  public boolean isEmpty() {
    return people.all().isEmpty();
  }

  public Person put(String name, String password, Role role, List<String> siteKeys) {
    return put(
        name,
        Fields.of(
            JsonText.JSON
                .createObjectBuilder()
                .add("password", password)
                .add("role", role.name())
                .add("sites", JsonText.JSON.createArrayBuilder(siteKeys))
                .build()));
  }

  /** A person who exists keeps their password unless a new one is given. */
  Person put(String name, Fields fields) {
    Fields.checkKey("name", name);
    Role role = fields.choice("role", Role.class);
    List<Site> own = fields.texts("sites").stream().map(key -> site(key, fields)).toList();
    locks.people();
    Optional<Person> existing = people.find(name);
    Person person = existing.orElseGet(() -> new Person(name, passwordHash(fields)));
    if (existing.isEmpty()) {
      people.add(person);
    } else if (fields.has("password") && !secrets.matches(fields.secret("password"), existing)) {
      person.changePassword(passwordHash(fields));
      failures.forget(name.toLowerCase(Locale.ROOT), "");
    }
    person.assign(role, own);
    requireAdministrator();
    return person;
  }

  void changePassword(String name, Fields fields) {
    locks.people();
    people.find(name).orElseThrow().changePassword(passwordHash(fields));
  }

  void remove(String name) {
    locks.people();
    people.remove(
        people
            .find(Fields.checkKey("name", name))
            .orElseThrow(() -> Refusal.notFound("user", name)));
    requireAdministrator();
  }

  private Site site(String key, Fields fields) {
    return Optional.of(key)
        .filter(Fields::isKey)
        .flatMap(sites::find)
        .orElseThrow(
            () -> fields.refuse("sites", "names " + Refusal.quote(key) + ", which is no site."));
  }

  private String passwordHash(Fields fields) {
    String password = fields.secret("password");
    if (password.length() < SHORTEST_PASSWORD) {
      throw fields.refuse(
          "password", "must be at least " + SHORTEST_PASSWORD + " characters long.");
    }
    return secrets.hashPassword(password);
  }

  private void requireAdministrator() {
    if (people.all().stream().noneMatch(person -> person.role() == Role.ADMIN)) {
      throw Refusal.because(
          Refusal.Reason.CONFLICT, "This is the last administrator. Make someone else one first.");
    }
  }
}

package org.sunkeeper.ejb.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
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
  private static final Bundle TEXTS = Bundle.beside(PersonWriter.class);
  private static final int SHORTEST_PASSWORD = 8;

  @Inject People people;
  @Inject Sites sites;
  @Inject Secrets secrets;
  @Inject Locks locks;
  @Inject FailedLogins failures;

  public boolean isEmpty() {
    return people.all().isEmpty();
  }

  /** For the first start and the demo, whose passwords are checked like any other. */
  public Person put(String name, String password, Role role, List<String> siteKeys) {
    return put(
        name,
        AccountDetails.read(
            Fields.of(
                JsonText.JSON
                    .createObjectBuilder()
                    .add("password", password)
                    .add("role", role.name())
                    .add("sites", JsonText.JSON.createArrayBuilder(siteKeys))
                    .build())));
  }

  /** A person who exists keeps their password unless a new one is given. */
  Person put(String name, AccountDetails details) {
    List<Site> own = details.sites().stream().map(this::site).toList();
    String password = details.password();
    locks.people();
    Optional<Person> existing = people.find(name);
    Person person = existing.orElseGet(() -> new Person(name, passwordHash(password)));
    if (existing.isEmpty()) {
      people.add(person);
    } else if (password != null && !secrets.matches(password, existing)) {
      person.changePassword(passwordHash(password));
      failures.forget(name.toLowerCase(Locale.ROOT), "");
    }
    person.assign(details.role(), own);
    requireAdministrator();
    return person;
  }

  void changePassword(String name, String password) {
    locks.people();
    people.find(name).orElseThrow().changePassword(passwordHash(password));
  }

  void remove(String name) {
    locks.people();
    people.remove(
        people
            .find(Fields.checkKey("name", name))
            .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.user"), name)));
    requireAdministrator();
  }

  private Site site(String key) {
    return Optional.of(key)
        .filter(Fields::isKey)
        .flatMap(sites::find)
        .orElseThrow(
            () ->
                Refusal.invalidField(
                    "sites", TEXTS.text("person.unknownSite", Refusal.quote(key))));
  }

  private String passwordHash(@Nullable String password) {
    if (password == null) {
      throw Refusal.invalidField("password", TEXTS.text("password.missing"));
    }
    if (password.length() < SHORTEST_PASSWORD) {
      throw Refusal.invalidField("password", TEXTS.text("password.short", SHORTEST_PASSWORD));
    }
    return secrets.hashPassword(password);
  }

  private void requireAdministrator() {
    if (people.all().stream().noneMatch(person -> person.role() == Role.ADMIN)) {
      throw Refusal.because(Refusal.Reason.CONFLICT, TEXTS.text("person.lastAdministrator"));
    }
  }
}

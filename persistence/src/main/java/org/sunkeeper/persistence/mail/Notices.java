package org.sunkeeper.persistence.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.alarms.AlarmAction;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.alarms.Alarm;

/** Who wants to hear of what, and what they have yet to hear. */
@ApplicationScoped
public class Notices {
  @PersistenceContext EntityManager entities;

  public List<MailChoice> choices() {
    return entities
        .createQuery("from MailChoice order by personId", MailChoice.class)
        .getResultList();
  }

  public Optional<MailChoice> choiceOf(Person person) {
    return Optional.ofNullable(entities.find(MailChoice.class, person.id()));
  }

  public Person personOf(MailChoice choice) {
    return entities.find(Person.class, choice.personId());
  }

  public void save(MailChoice choice) {
    entities.persist(choice);
  }

  public void tellAll(Alarm alarm, AlarmAction action) {
    choices().forEach(choice -> tell(choice, alarm, action));
  }

  public void tell(MailChoice choice, Alarm alarm, AlarmAction action) {
    if (choice.wants(personOf(choice), alarm)) {
      entities.persist(new Notice(choice.personId(), alarm, action));
    }
  }

  /** Removes a person's notices, and returns them oldest first. */
  public List<Notice> take(MailChoice choice) {
    List<Notice> waiting =
        entities
            .createQuery("from Notice where personId = :id order by id", Notice.class)
            .setParameter("id", choice.personId())
            .getResultList();
    waiting.forEach(entities::remove);
    return waiting;
  }
}

package org.sunkeeper.ejb.mail;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.mail.MailChoice;
import org.sunkeeper.persistence.mail.Notices;
import org.sunkeeper.persistence.plant.Site;

/** Each person's own choice of e-mails. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class MailChoices {
  @Inject Access access;
  @Inject Notices notices;
  @Inject StoredMailServer storedServer;

  public record Chosen(
      String address,
      String delivery,
      String leastSeverity,
      List<String> sites,
      int digestHour,
      ZoneId zone) {}

  public Chosen get() {
    MailChoice choice = own();
    return new Chosen(
        choice.address(),
        choice.delivery().name(),
        choice.leastUrgency().name(),
        access.sitesWithArchived().stream().filter(choice::names).map(Site::key).toList(),
        choice.digestHour(),
        choice.zone());
  }

  @Audited("audit.chose")
  public Chosen put(Request<MailChoiceEdit> request) {
    MailChoice choice = own();
    MailChoiceEdit edit = request.get();
    choice.choose(
        edit.address(), edit.leastUrgency(), edit.sites().stream().map(access::site).toList());
    MailChoiceEdit.DigestTime digest = edit.digestTime().get();
    choice.deliver(
        edit.delivery(),
        Objects.requireNonNullElse(digest.hour(), choice.digestHour()),
        Objects.requireNonNullElse(digest.zone(), choice.zone()));
    notices.save(choice);
    return get();
  }

  public boolean hasServer() {
    return storedServer.get().isPresent();
  }

  private MailChoice own() {
    Person person = access.person();
    return notices
        .choiceOf(person)
        .orElseGet(
            () ->
                new MailChoice(
                    person,
                    access.sites().stream()
                        .findFirst()
                        .map(site -> site.location().zone())
                        .orElse(ZoneId.of("UTC"))));
  }
}

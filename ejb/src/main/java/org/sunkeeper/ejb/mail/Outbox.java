package org.sunkeeper.ejb.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import java.util.Optional;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.mail.Email;
import org.sunkeeper.persistence.mail.Emails;
import org.sunkeeper.persistence.schema.Settings;

/**
 * Writes the e-mails that are due, and sends them. No transaction is open while the server is
 * waited for.
 */
@ApplicationScoped
public class Outbox {
  @Inject Settings settings;
  @Inject EmailWriter writer;
  @Inject Emails emails;

  /** Throws if the server cannot be used, so that the administrator's list of jobs shows it. */
  public void deliver() {
    Optional<MailServer> server = MailServer.stored(settings);
    if (server.isPresent()) {
      writer.writeAll(server.get().publicAddress());
      emails.waiting().stream().filter(Email::isDue).forEach(email -> send(server.get(), email));
    }
  }

  private void send(MailServer server, Email email) {
    try {
      server.send(email.address(), email.subject(), email.body());
      emails.update(email.id(), Email::markSent);
    } catch (MessagingException e) {
      String cause = server.explain(e);
      if (e instanceof SendFailedException refused
          && refused.getInvalidAddresses() != null
          && refused.getInvalidAddresses().length > 0) {
        emails.update(email.id(), stored -> stored.markRefused(cause));
      } else {
        emails.update(email.id(), stored -> stored.putOff(cause));
        throw Refusal.because(Refusal.Reason.CONFLICT, cause);
      }
    }
  }
}

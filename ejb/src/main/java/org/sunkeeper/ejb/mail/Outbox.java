package org.sunkeeper.ejb.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import java.time.Clock;
import java.util.Optional;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.mail.Email;
import org.sunkeeper.persistence.mail.Emails;

/**
 * Writes the e-mails that are due, and sends them. No transaction is open while the server is
 * waited for.
 */
@ApplicationScoped
public class Outbox {
  @Inject StoredMailServer storedServer;
  @Inject EmailWriter writer;
  @Inject Emails emails;
  @Inject Clock clock;

  /** Throws if the server cannot be used, so that the administrator's list of jobs shows it. */
  public void deliver() {
    Optional<MailServer> server = storedServer.get();
    if (server.isPresent()) {
      writer.writeAll(server.get().publicAddress());
      emails.waiting().stream()
          .filter(email -> email.isDue(clock.instant()))
          .forEach(email -> send(new SmtpClient(server.get()), email));
    }
  }

  private void send(SmtpClient smtp, Email email) {
    try {
      smtp.send(email.address(), email.subject(), email.body());
      emails.update(email.id(), Email::markSent);
    } catch (MessagingException e) {
      String cause = smtp.explain(e);
      if (e instanceof SendFailedException refused
          && refused.getInvalidAddresses() != null
          && refused.getInvalidAddresses().length > 0) {
        emails.update(email.id(), stored -> stored.markRefused(cause));
      } else {
        emails.update(email.id(), stored -> stored.putOff(cause, clock.instant()));
        throw Refusal.because(Refusal.Reason.CONFLICT, cause);
      }
    }
  }
}

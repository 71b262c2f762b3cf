package org.sunkeeper.ejb.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import java.util.Optional;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.mail.Letter;
import org.sunkeeper.persistence.mail.Letters;
import org.sunkeeper.persistence.schema.Settings;

/**
 * Writes the letters that are due, and sends them. No transaction is open while the server is
 * waited for.
 */
@ApplicationScoped
public class Post {
  @Inject Settings settings;
  @Inject LetterWriter writer;
  @Inject Letters letters;

  /** Throws if the server cannot be used, so that the administrator's list of jobs shows it. */
  public void deliver() {
    Optional<MailServer> server = MailServer.stored(settings);
    if (server.isPresent()) {
      writer.writeAll(server.get().publicAddress());
      letters.waiting().stream()
          .filter(Letter::isDue)
          .forEach(letter -> send(server.get(), letter));
    }
  }

  private void send(MailServer server, Letter letter) {
    try {
      server.send(letter.address(), letter.subject(), letter.body());
      letters.update(letter.id(), Letter::markSent);
    } catch (MessagingException e) {
      String cause = server.explain(e);
      if (e instanceof SendFailedException refused
          && refused.getInvalidAddresses() != null
          && refused.getInvalidAddresses().length > 0) {
        letters.update(letter.id(), stored -> stored.markRefused(cause));
      } else {
        letters.update(letter.id(), stored -> stored.putOff(cause));
        throw Refusal.because(Refusal.Reason.CONFLICT, cause);
      }
    }
  }
}

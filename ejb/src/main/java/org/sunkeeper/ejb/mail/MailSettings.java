package org.sunkeeper.ejb.mail;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.persistence.mail.Emails;

/** The mail server, and what has been sent through it. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class MailSettings {
  private static final Bundle TEXTS = Bundle.beside(MailSettings.class);
  private static final int LISTED = 20;

  @Inject StoredMailServer storedServer;
  @Inject Emails emails;

  public record Sent(
      Instant writtenAt, String address, String subject, String state, String problem) {}

  /** Without its password. */
  public Optional<MailServer> get() {
    return storedServer.get().map(server -> server.withPassword(null));
  }

  @Audited("audit.serverSet")
  public MailServer put(Request<MailServer> request) {
    MailServer server = request.get();
    storedServer.put(storedServer.get().map(server::replacing).orElse(server));
    emails.retryNow();
    return server.withPassword(null);
  }

  @Audited("audit.serverRemoved")
  public void remove() {
    storedServer.remove();
  }

  /** Sends a mail at once, and refuses with the server's answer if that fails. */
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public void test(Request<EmailAddress> request) {
    String to = request.get().text();
    SmtpClient smtp =
        storedServer
            .get()
            .map(SmtpClient::new)
            .orElseThrow(
                () -> Refusal.because(Refusal.Reason.CONFLICT, TEXTS.text("test.noServer")));
    try {
      smtp.send(to, TEXTS.text("test.subject"), TEXTS.text("test.body"));
    } catch (MessagingException e) {
      throw Refusal.because(Refusal.Reason.CONFLICT, smtp.explain(e));
    }
  }

  /** Newest first. */
  public List<Sent> outbox() {
    return emails.newest(LISTED).stream()
        .map(
            email ->
                new Sent(
                    email.writtenAt(),
                    email.address(),
                    email.subject(),
                    email.state().name(),
                    email.problem()))
        .toList();
  }
}

package org.sunkeeper.ejb.mail;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.mail.MessagingException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.mail.Emails;
import org.sunkeeper.persistence.schema.Settings;

/** The mail server, and what has been sent through it. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class MailSettings {
  private static final int LISTED = 20;

  @Inject Settings settings;
  @Inject Emails emails;

  public record Sent(
      Instant writtenAt, String address, String subject, String state, String problem) {}

  public Optional<JsonObject> get() {
    return MailServer.stored(settings).map(server -> server.document().build());
  }

  @Audited("Set the mail server")
  public JsonObject put(JsonValue document) {
    MailServer server = MailServer.of(Fields.of(document), MailServer.stored(settings));
    settings.put(
        MailServer.SETTING,
        server.document().add("password", server.password()).build().toString());
    emails.retryNow();
    return server.document().build();
  }

  @Audited("Removed the mail server")
  public void remove() {
    settings.remove(MailServer.SETTING);
  }

  /** Sends a mail at once, and refuses with the server's answer if that fails. */
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public void test(JsonValue document) {
    String to = MailServer.address(Fields.of(document), "to");
    MailServer server =
        MailServer.stored(settings)
            .orElseThrow(
                () -> Refusal.because(Refusal.Reason.CONFLICT, "Set the mail server first."));
    try {
      server.send(
          to,
          "Sunkeeper can send mail",
          "This is a test. Alarms will reach the people who ask for them under “My e-mails”.\n");
    } catch (MessagingException e) {
      throw Refusal.because(Refusal.Reason.CONFLICT, server.explain(e));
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

package org.sunkeeper.ejb.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;

/** Hands e-mails to the mail server. */
record SmtpClient(MailServer server) {
  private static final Bundle TEXTS = Bundle.beside(SmtpClient.class);
  private static final String PATIENCE_MS = "15000";

  void send(String to, String subject, String body) throws MessagingException {
    boolean anonymous = server.login().isEmpty();
    String sender = server.sender();
    Properties settings = new Properties();
    Map.of(
            "connectiontimeout",
            PATIENCE_MS,
            "timeout",
            PATIENCE_MS,
            "ssl.enable",
            server.security() == MailServer.Security.TLS,
            "starttls.enable",
            server.security() == MailServer.Security.STARTTLS,
            "starttls.required",
            server.security() == MailServer.Security.STARTTLS,
            "ssl.checkserveridentity",
            true,
            "auth",
            !anonymous,
            "from",
            sender)
        .forEach((name, value) -> settings.setProperty("mail.smtp." + name, value.toString()));
    // Else the Message-ID would name the server's own user and host.
    settings.setProperty("mail.from", sender);
    Session session = Session.getInstance(settings);
    MimeMessage message = new MimeMessage(session);
    message.setFrom("Sunkeeper <" + sender + ">");
    message.setRecipients(Message.RecipientType.TO, to);
    message.setSubject(subject, UTF_8.name());
    message.setText(body, UTF_8.name());
    message.setHeader("Auto-Submitted", "auto-generated");
    message.saveChanges();
    try (Transport transport = session.getTransport("smtp")) {
      transport.connect(
          server.host(),
          server.port(),
          anonymous ? null : server.login(),
          anonymous ? null : Objects.requireNonNullElse(server.password(), ""));
      transport.sendMessage(message, message.getAllRecipients());
    }
  }

  String explain(MessagingException failure) {

    String said = Refusal.causeOf(failure);
    if (failure instanceof AuthenticationFailedException) {
      return TEXTS.text("smtp.loginRefused", server, said);
    }
    return failure instanceof SendFailedException
        ? TEXTS.text("smtp.mailRefused", server, said)
        : TEXTS.text("smtp.unreachable", server, said);
  }
}

package org.sunkeeper.ejb.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObjectBuilder;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.schema.Settings;

/**
 * The SMTP server that mail goes through.
 *
 * @param publicAddress where people reach this Sunkeeper, for the links in a mail, or empty
 */
record MailServer(
    String host,
    int port,
    Security security,
    String login,
    String password,
    String sender,
    String publicAddress) {
  static final String SETTING = "mail.server";
  private static final String PATIENCE_MS = "15000";

  enum Security {
    NONE,
    STARTTLS,
    TLS
  }

  /** A password that is left out stays as it was, unless the host or the login changes. */
  static MailServer of(Fields fields, Optional<MailServer> before) {
    String host = fields.text("host");
    if (!host.matches("[A-Za-z0-9._:-]+")) {
      throw fields.refuse("host", "must be a host's name or address, such as smtp.example.org.");
    }
    String login = fields.optionalText("login").orElse("");
    String publicAddress = fields.optionalText("publicAddress").orElse("").replaceFirst("/+$", "");
    if (!publicAddress.matches("|https?://[\\p{Graph}&&[^?#]]+")) {
      throw fields.refuse("publicAddress", "must be an address such as https://solar.example.org.");
    }
    return new MailServer(
        host,
        fields.wholeNumber("port", 1, 65_535),
        fields.choice("security", Security.class),
        login,
        fields.has("password")
            ? fields.secret("password")
            : before
                .filter(old -> old.host.equals(host) && old.login.equals(login))
                .map(MailServer::password)
                .orElse(""),
        address(fields, "sender"),
        publicAddress);
  }

  static Optional<MailServer> stored(Settings settings) {
    return settings
        .get(SETTING)
        .map(text -> of(Fields.of(JsonText.object(text)), Optional.empty()));
  }

  /** One bare address, which can carry nothing else into a header. */
  static String address(Fields fields, String name) {
    String text = fields.text(name);
    if (!text.matches(
        "[\\w!#$%&'*+/=?^`{|}~-]+(\\.[\\w!#$%&'*+/=?^`{|}~-]+)*@[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)*")) {
      throw fields.refuse(name, "must be one e-mail address, such as name@example.org.");
    }
    return text;
  }

  /** Without the password. */
  JsonObjectBuilder document() {
    return JSON.createObjectBuilder()
        .add("host", host)
        .add("port", port)
        .add("security", security.name())
        .add("login", login)
        .add("sender", sender)
        .add("publicAddress", publicAddress);
  }

  void send(String to, String subject, String body) throws MessagingException {
    Properties settings = new Properties();
    Map.of(
            "connectiontimeout",
            PATIENCE_MS,
            "timeout",
            PATIENCE_MS,
            "ssl.enable",
            security == Security.TLS,
            "starttls.enable",
            security == Security.STARTTLS,
            "starttls.required",
            security == Security.STARTTLS,
            "ssl.checkserveridentity",
            true,
            "auth",
            !login.isEmpty(),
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
          host, port, login.isEmpty() ? null : login, login.isEmpty() ? null : password);
      transport.sendMessage(message, message.getAllRecipients());
    }
  }

  String explain(MessagingException failure) {
    String where = host + ":" + port;
    String said = Refusal.causeOf(failure);
    if (failure instanceof AuthenticationFailedException) {
      return where + " refused the login: " + said;
    }
    return failure instanceof SendFailedException
        ? where + " refused the mail: " + said
        : where + " could not be reached, or not with this kind of encryption: " + said;
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}

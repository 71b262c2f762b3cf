package org.sunkeeper.ejb.mail;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObjectBuilder;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;

/**
 * The SMTP server that mail goes through.
 *
 * @param password null if it was left out, or is not to be shown
 * @param publicAddress where people reach this Sunkeeper, for the links in a mail, or empty
 */
public record MailServer(
    String host,
    int port,
    Security security,
    String login,
    @Nullable String password,
    String sender,
    String publicAddress) {
  private static final Bundle TEXTS = Bundle.beside(MailServer.class);

  public enum Security {
    NONE,
    STARTTLS,
    TLS
  }

  public static MailServer read(Fields fields) {
    String host = fields.text("host");
    if (!host.matches("[A-Za-z0-9._:-]+")) {
      throw fields.refuse("host", TEXTS.text("field.host"));
    }
    String login = fields.optionalText("login").orElse("");
    String publicAddress = fields.optionalText("publicAddress").orElse("").replaceFirst("/+$", "");
    if (!publicAddress.matches("|https?://[\\p{Graph}&&[^?#]]+")) {
      throw fields.refuse("publicAddress", TEXTS.text("field.publicAddress"));
    }
    return new MailServer(
        host,
        fields.wholeNumber("port", 1, 65_535),
        fields.choice("security", Security.class),
        login,
        fields.has("password") ? fields.secret("password") : null,
        EmailAddress.read(fields, "sender").text(),
        publicAddress);
  }

  /** A password that is left out stays as it was, unless the host or the login changes. */
  MailServer replacing(MailServer old) {
    return password == null && old.host.equals(host) && old.login.equals(login)
        ? withPassword(old.password)
        : this;
  }

  MailServer withPassword(@Nullable String other) {
    return new MailServer(host, port, security, login, other, sender, publicAddress);
  }

  /** What {@link #read} reads, without the password. The setting is stored in this form too. */
  public JsonObjectBuilder document() {
    return JSON.createObjectBuilder()
        .add("host", host)
        .add("port", port)
        .add("security", security.name())
        .add("login", login)
        .add("sender", sender)
        .add("publicAddress", publicAddress);
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}

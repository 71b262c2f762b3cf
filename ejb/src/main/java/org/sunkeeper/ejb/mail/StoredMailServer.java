package org.sunkeeper.ejb.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Objects;
import java.util.Optional;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.persistence.schema.Settings;

/** Keeps the mail server, with its password, among the settings. */
@ApplicationScoped
public class StoredMailServer {
  private static final String SETTING = "mail.server";

  @Inject Settings settings;

  Optional<MailServer> get() {
    return settings.get(SETTING).map(text -> MailServer.read(Fields.of(JsonText.object(text))));
  }

  void put(MailServer server) {
    String password = Objects.requireNonNullElse(server.password(), "");
    settings.put(SETTING, server.document().add("password", password).build().toString());
  }

  void remove() {
    settings.remove(SETTING);
  }
}

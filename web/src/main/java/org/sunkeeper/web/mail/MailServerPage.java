package org.sunkeeper.web.mail;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.omnifaces.util.Faces;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.mail.EmailAddress;
import org.sunkeeper.ejb.mail.MailChoices;
import org.sunkeeper.ejb.mail.MailServer;
import org.sunkeeper.ejb.mail.MailSettings;
import org.sunkeeper.web.api.Versions;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

@Named
@ViewScoped
public class MailServerPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject Versions versions;
  @Inject MailSettings settings;
  @Inject MailChoices choices;
  @Inject Texts texts;

  private String version = "";
  private final Map<String, String> form = new HashMap<>();
  private boolean stored;

  @PostConstruct
  void load() {
    Optional<MailServer> server = settings.get();
    stored = server.isPresent();
    version = server.map(one -> Versions.of(one.document().build())).orElse("");
    form.clear();
    form.putAll(
        server
            .map(one -> Forms.fromJson(one.document().build()))
            .orElseGet(
                () ->
                    Map.of(
                        "port",
                        "587",
                        "security",
                        "STARTTLS",
                        "publicAddress",
                        Faces.getRequestDomainURL())));
    form.put("to", choices.get().address());
  }

  public void save() {
    Forms.attempt(
        () -> {
          store();
          Forms.info(texts.get("mail.saved"));
        });
  }

  /** Saves first, so that what is tested is what the form shows. */
  public void test() {
    Forms.attempt(
        () -> {
          store();
          settings.test(
              Request.of(
                  Forms.toJson(form, Set.of()).build(), fields -> EmailAddress.read(fields, "to")));
          Forms.info(texts.get("mail.tested", Forms.text(form, "to")));
        });
  }

  public void remove() {
    settings.remove();
    load();
  }

  private void store() {
    version =
        versions.save(
            MailRoutes.server(settings),
            version,
            () ->
                settings.put(
                    Request.of(
                        Forms.toJson(form, Set.of("port")).remove("to").build(),
                        MailServer::read)));
    form.remove("password");
    stored = true;
  }

  public List<MailSettings.Sent> getOutbox() {
    return settings.outbox();
  }

  public boolean isStored() {
    return stored;
  }

  public Map<String, String> getForm() {
    return form;
  }
}

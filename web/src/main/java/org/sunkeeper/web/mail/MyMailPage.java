package org.sunkeeper.web.mail;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonObject;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.mail.MailChoiceEdit;
import org.sunkeeper.ejb.mail.MailChoices;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.web.api.Versions;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

@Named
@ViewScoped
public class MyMailPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject Versions versions;
  @Inject MailChoices choices;
  @Inject Overview overview;
  @Inject Texts texts;

  private String version = "";
  private Map<String, String> form = new HashMap<>();
  private List<String> chosenSites = new ArrayList<>();
  private List<SiteHeading> sites = List.of();
  private boolean serverSet;

  @PostConstruct
  void load() {
    MailChoices.Chosen choice = choices.get();
    form = Forms.fromJson(MailRoutes.document(choice));
    version = Versions.of(MailRoutes.document(choice));
    if (choice.address().isEmpty()) {
      form.put("delivery", "AT_ONCE");
    }
    chosenSites = new ArrayList<>(choice.sites());
    sites =
        Stream.concat(
                overview.headings().stream(),
                overview.archived().stream().filter(site -> chosenSites.contains(site.key())))
            .toList();
    serverSet = choices.hasServer();
  }

  public void save() {
    Forms.attempt(
        () -> {
          JsonObject document =
              Forms.toJson(form, Set.of("digestHour"))
                  .add("sites", JSON.createArrayBuilder(chosenSites))
                  .build();
          version =
              versions.save(
                  MailRoutes.choice(choices),
                  version,
                  () -> choices.put(Request.of(document, MailChoiceEdit::read)));
          Forms.info(texts.get("myMail.saved"));
        });
  }

  public Map<String, String> getForm() {
    return form;
  }

  public List<SiteHeading> getSites() {
    return sites;
  }

  public boolean isServerSet() {
    return serverSet;
  }

  public List<String> getChosenSites() {
    return chosenSites;
  }

  public void setChosenSites(List<String> keys) {
    chosenSites = keys;
  }
}

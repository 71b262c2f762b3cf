package org.sunkeeper.web.access;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.omnifaces.util.Faces;
import org.sunkeeper.ejb.access.AccountDetails;
import org.sunkeeper.ejb.access.Accounts;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.web.api.Versions;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

@Named
@ViewScoped
public class PeoplePage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject Versions versions;
  @Inject Accounts accounts;
  @Inject Overview overview;
  @Inject Texts texts;
  private String version = "";
  private final Map<String, String> form = new HashMap<>();
  private List<String> chosenSites = new ArrayList<>();
  private List<Accounts.Account> people = List.of();
  private List<SiteHeading> sites = List.of();
  private boolean editing;

  @PostConstruct
  public void reset() {
    people = accounts.all();
    sites = Stream.concat(overview.headings().stream(), overview.archived().stream()).toList();
    version = "";
    form.clear();
    form.put("role", Roles.MANAGER);
    chosenSites = new ArrayList<>();
    editing = false;
  }

  public void edit(Accounts.Account person) {
    form.putAll(Map.of("name", person.name(), "role", person.role(), "password", ""));
    chosenSites = new ArrayList<>(person.sites());
    version = Versions.of(AccessRoutes.document(person));
    editing = true;
  }

  public void save() {
    String name = Forms.text(form, "name").strip();
    Forms.attempt(
        () -> {
          if (!editing
              && accounts.all().stream().anyMatch(person -> person.name().equalsIgnoreCase(name))) {
            throw Refusal.invalidField("name", texts.get("people.taken"));
          }
          versions.save(
              AccessRoutes.editable(accounts, name),
              version,
              () ->
                  accounts.put(
                      name,
                      Request.of(
                          Forms.toJson(form, Set.of())
                              .add("sites", JsonText.JSON.createArrayBuilder(chosenSites))
                              .build(),
                          AccountDetails::read)));
          Forms.info(texts.get("people.saved", name));
          reset();
        });
  }

  public void remove(String name) {
    Forms.attempt(
        () -> {
          accounts.remove(name);
          if (name.equals(Faces.getRemoteUser())) {
            Faces.redirect("/login");
          } else {
            reset();
          }
        });
  }

  public String siteNames(Accounts.Account person) {
    if (person.role().equals(Roles.ADMIN)) {
      return texts.get("people.allSites");
    }
    String names =
        sites.stream()
            .filter(site -> person.sites().contains(site.key()))
            .map(SiteHeading::name)
            .collect(Collectors.joining(", "));
    return names.isEmpty() ? texts.get("people.noSites") : names;
  }

  public List<Accounts.Account> getPeople() {
    return people;
  }

  public List<SiteHeading> getSites() {
    return sites;
  }

  public Map<String, String> getForm() {
    return form;
  }

  public List<String> getChosenSites() {
    return chosenSites;
  }

  public void setChosenSites(List<String> keys) {
    chosenSites = keys;
  }

  public boolean isEditing() {
    return editing;
  }
}

package org.sunkeeper.web.crews;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.omnifaces.util.Faces;
import org.sunkeeper.ejb.crews.CrewCard;
import org.sunkeeper.ejb.crews.CrewDetails;
import org.sunkeeper.ejb.crews.CrewRegister;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.web.api.Versions;
import org.sunkeeper.web.frame.Forms;

@Named
@ViewScoped
public class CrewEditor implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Set<String> NUMBERS =
      Set.of("latitude", "longitude", "hoursPerDay", "costPerKm");

  @Inject Versions versions;
  @Inject CrewRegister register;
  @Inject Overview overview;

  private String version = "";
  private Map<String, String> form = new HashMap<>();
  private List<String> workingDays = List.of();
  private List<String> chosenSites = List.of();
  private List<SiteHeading> sites = List.of();
  private String key = "";

  public void load() {
    sites = overview.headings();
    key = Forms.parameter("crew");
    if (key.isEmpty()) {
      suggest();
      return;
    }
    Forms.load(
        () -> {
          CrewCard crew = register.get(key);
          form = Forms.fromJson(CrewRoutes.document(crew));
          version = Versions.of(CrewRoutes.document(crew));
          // Its archived sites must be offered, or saving would drop them.
          sites =
              Stream.concat(sites.stream(), crew.sites().stream().filter(SiteHeading::archived))
                  .toList();
          workingDays = crew.workingDays().stream().map(DayOfWeek::name).toList();
          chosenSites = crew.sites().stream().map(SiteHeading::key).toList();
        });
  }

  private void suggest() {
    form.put("hoursPerDay", "8");
    workingDays = getWeek().stream().limit(5).map(DayOfWeek::name).toList();
    chosenSites = sites.size() == 1 ? List.of(sites.get(0).key()) : List.of();
  }

  public void save() {
    Request<CrewDetails> details =
        Request.of(
            Forms.toJson(form, NUMBERS)
                .add("workingDays", JSON.createArrayBuilder(workingDays))
                .add("sites", JSON.createArrayBuilder(chosenSites))
                .build(),
            CrewDetails::read);
    Forms.attempt(
        () -> {
          if (isExisting()) {
            versions.save(
                CrewRoutes.editable(register, key), version, () -> register.put(key, details));
          } else {
            register.create(details);
          }
          Faces.redirect("/crews");
        });
  }

  public void retire() {
    Forms.attempt(
        () -> {
          register.retire(key);
          Faces.redirect("/crews");
        });
  }

  public boolean isExisting() {
    return !key.isEmpty();
  }

  public List<DayOfWeek> getWeek() {
    return List.of(DayOfWeek.values());
  }

  public String nameOf(DayOfWeek day) {
    return day.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
  }

  public Map<String, String> getForm() {
    return form;
  }

  public List<SiteHeading> getSites() {
    return sites;
  }

  public List<String> getWorkingDays() {
    return workingDays;
  }

  public void setWorkingDays(List<String> names) {
    workingDays = names;
  }

  public List<String> getChosenSites() {
    return chosenSites;
  }

  public void setChosenSites(List<String> keys) {
    chosenSites = keys;
  }
}

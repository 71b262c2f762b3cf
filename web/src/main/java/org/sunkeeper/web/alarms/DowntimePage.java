package org.sunkeeper.web.alarms;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.alarms.DowntimePlans;
import org.sunkeeper.ejb.alarms.NewDowntime;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.web.frame.Forms;

@Named
@ViewScoped
public class DowntimePage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject DowntimePlans plans;
  @Inject Overview overview;

  private final Map<String, String> form = new HashMap<>();
  private @Nullable SiteHeading heading;
  private Map<String, String> names = Map.of();
  private List<DowntimePlans.Planned> planned = List.of();

  public void load() {
    Forms.load(
        () -> {
          heading = overview.heading(Forms.parameter("site"));
          names = overview.names(heading.key());
          form.put("installation", Forms.parameter("installation"));
          change(site -> {});
        });
  }

  public void add() {
    Forms.attempt(
        () ->
            change(
                site -> {
                  plans.add(
                      site, Request.timed(Forms.toJson(form, Set.of()).build(), NewDowntime::read));
                  form.clear();
                }));
  }

  public void remove(long id) {
    Forms.attempt(() -> change(site -> plans.remove(site, id)));
  }

  private void change(Consumer<String> change) {
    String site = requireNonNull(heading).key();
    change.accept(site);
    planned =
        plans.all(site).stream()
            .sorted(Comparator.comparing(DowntimePlans.Planned::from).reversed())
            .toList();
  }

  public @Nullable SiteHeading getSite() {
    return heading;
  }

  public Map<String, String> getNames() {
    return names;
  }

  public List<DowntimePlans.Planned> getPlanned() {
    return planned;
  }

  public Map<String, String> getForm() {
    return form;
  }
}

package org.sunkeeper.web.curtailment;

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
import org.sunkeeper.ejb.curtailment.Curtailments;
import org.sunkeeper.ejb.curtailment.NewCurtailment;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.yields.Yields;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

@Named
@ViewScoped
public class CurtailmentPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject Curtailments curtailments;
  @Inject Yields yields;
  @Inject Overview overview;
  @Inject Texts texts;

  private final Map<String, String> form = new HashMap<>();
  private @Nullable SiteHeading site;
  private Map<String, String> arrays = Map.of();
  private List<Curtailments.Entered> entered = List.of();

  public void load() {
    Forms.load(
        () -> {
          site = overview.heading(Forms.parameter("site"));
          arrays = yields.arrayNames(site.key());
          list();
        });
  }

  public void add() {
    change(
        key -> {
          curtailments.add(
              key,
              Request.timed(
                  Forms.toJson(form, Set.of("limitPercent")).build(), NewCurtailment::read));
          form.clear();
        });
  }

  public void remove(long id) {
    change(key -> curtailments.remove(key, id));
  }

  private void change(Consumer<String> atSite) {
    Forms.attempt(
        () -> {
          atSite.accept(requireNonNull(site).key());
          Forms.info(texts.get("curtailment.follows"));
          list();
        });
  }

  private void list() {
    entered =
        curtailments.all(requireNonNull(site).key()).stream()
            .sorted(Comparator.comparing(Curtailments.Entered::from).reversed())
            .toList();
  }

  public @Nullable SiteHeading getSite() {
    return site;
  }

  public Map<String, String> getArrays() {
    return arrays;
  }

  public List<Curtailments.Entered> getEntered() {
    return entered;
  }

  public Map<String, String> getForm() {
    return form;
  }
}

package org.sunkeeper.web.readings;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.corrections.Corrections;
import org.sunkeeper.ejb.corrections.SpanChoice;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.ejb.readings.SensorReadings;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.frame.Forms;

/** Excludes and deletes one sensor's readings, or removes the sensor. */
@Named
@ViewScoped
public class CorrectionsPage implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Bundle BUNDLE = Bundle.beside(CorrectionsPage.class);
  private static final int FUTURE_SHOWN = 5;

  @Inject Overview overview;
  @Inject Corrections corrections;
  @Inject SensorReadings readings;

  private final Map<String, String> form = new HashMap<>();
  private @Nullable SiteHeading site;
  private String sensor = "";
  private String unit = "";
  private List<Corrections.Excluded> excluded = List.of();
  private List<SensorReadings.Received> future = List.of();

  public void load() {
    Forms.load(
        () -> {
          SiteSummary summary = overview.sensors(Forms.parameter("site"));
          site = summary.site();
          sensor = Forms.parameter("sensor");
          summary.sensors().stream()
              .filter(line -> line.key().equals(sensor))
              .forEach(line -> unit = line.unit());
          refresh();
        });
  }

  public void exclude() {
    change(
        () -> {
          corrections.exclude(siteKey(), sensor, choice(form));
          return BUNDLE.text("excluded");
        });
  }

  public void include(long id) {
    change(
        () -> {
          corrections.include(siteKey(), sensor, id);
          return BUNDLE.text("included");
        });
  }

  public void delete() {
    deleteSpan(form);
  }

  public void deleteFuture() {
    future.stream()
        .findFirst()
        .ifPresent(
            first ->
                deleteSpan(
                    Map.of("from", Answers.iso(first.time()), "to", TimeSpan.ALL.to().toString())));
  }

  private void deleteSpan(Map<String, String> span) {
    change(() -> BUNDLE.text("deleted", corrections.delete(siteKey(), sensor, choice(span))));
  }

  public void removeSensor() {
    Forms.attempt(
        () -> {
          corrections.removeSensor(siteKey(), sensor);
          Faces.redirect("/sensors?site=%s", siteKey());
        });
  }

  /** The change returns what the page says about it. */
  private void change(Supplier<String> change) {
    Forms.attempt(
        () -> {
          Forms.info(change.get());
          form.clear();
          refresh();
        });
  }

  private void refresh() {
    excluded = corrections.exclusions(siteKey(), sensor);
    future = readings.inFuture(siteKey(), sensor).limit(FUTURE_SHOWN + 1).toList();
  }

  private static Request<SpanChoice> choice(Map<String, String> fields) {
    return Request.timed(Forms.toJson(fields, Set.of()).build(), SpanChoice::read);
  }

  private String siteKey() {
    return requireNonNull(site).key();
  }

  /** Any text may name the sensor. */
  public String text(String key) {
    return BUNDLE.text(key, sensor);
  }

  public @Nullable SiteHeading getSite() {
    return site;
  }

  public String getSensor() {
    return sensor;
  }

  public String getUnit() {
    return unit;
  }

  public Map<String, String> getForm() {
    return form;
  }

  public List<Corrections.Excluded> getExcluded() {
    return excluded;
  }

  public List<SensorReadings.Received> getFuture() {
    return future.stream().limit(FUTURE_SHOWN).toList();
  }

  public boolean isMoreInFuture() {
    return future.size() > FUTURE_SHOWN;
  }
}

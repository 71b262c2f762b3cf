package org.sunkeeper.web.mqtt;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonObject;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.mqtt.BrokerDetails;
import org.sunkeeper.ejb.mqtt.Brokers;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.web.api.Versions;
import org.sunkeeper.web.frame.Forms;

/** Shows the three ways in which a site's readings can arrive by themselves, and sets up MQTT. */
@Named
@ViewScoped
public class LoggerPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject Versions versions;
  @Inject Brokers brokers;
  @Inject Overview overview;

  private String version = "";
  private @Nullable SiteHeading site;
  private String sensor = "power";
  private Map<String, String> form = new HashMap<>();
  private boolean tls = true;
  private Map<String, String> state = Map.of();

  public void load() {
    Forms.load(
        () -> {
          SiteSummary summary = overview.sensors(Forms.parameter("site"));
          site = summary.site();
          sensor =
              summary.sensors().stream()
                  .findFirst()
                  .map(SiteSummary.SensorLine::key)
                  .orElse(sensor);
          form.put("topic", "sunkeeper/" + key());
          version = BrokerDocument.editable(brokers, key()).version();
          brokers
              .get(key())
              .ifPresent(
                  stored -> {
                    form = Forms.fromJson(BrokerDocument.of(stored));
                    tls = stored.broker().tls();
                  });
          poll();
        });
  }

  private String key() {
    return requireNonNull(site).key();
  }

  public void poll() {
    state =
        brokers
            .get(key())
            .map(
                stored -> {
                  Map<String, String> shown = Forms.fromJson(BrokerDocument.of(stored));
                  shown.put(
                      "link",
                      stored.connected()
                          ? "OK"
                          : stored.connectionProblem().isEmpty() ? "UNKNOWN" : "FAULT");
                  return shown;
                })
            .orElse(Map.of());
  }

  public void save() {
    JsonObject document = Forms.toJson(form, Set.of("port")).add("tls", tls).build();
    form.remove("password");
    Forms.attempt(
        () ->
            version =
                versions.save(
                    BrokerDocument.editable(brokers, key()),
                    version,
                    () -> brokers.put(key(), Request.of(document, BrokerDetails::read))));
    poll();
  }

  public void remove() {
    brokers.remove(key());
    version = "";
    poll();
  }

  public String getExample() {
    return "[{\"sensor\": \""
        + sensor
        + "\", \"time\": \"2024-06-01T12:00:00Z\", \"value\": 1500}]";
  }

  public String getFolder() {
    return Path.of(System.getProperty("sunkeeper.inbox", "inbox"), key()).toString();
  }

  public @Nullable SiteHeading getSite() {
    return site;
  }

  public Map<String, String> getForm() {
    return form;
  }

  public Map<String, String> getState() {
    return state;
  }

  public boolean isTls() {
    return tls;
  }

  public void setTls(boolean wanted) {
    tls = wanted;
  }
}

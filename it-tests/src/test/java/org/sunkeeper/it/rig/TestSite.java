package org.sunkeeper.it.rig;

import jakarta.json.JsonObject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.PvSamples;

/** A site with one array, made and filled through the routes. */
public record TestSite(Api api, String key) {

  public static TestSite register(Api api, String key, PvPlant plant, boolean thermometer) {
    api.put("sites/" + key, SiteJson.of(plant, thermometer)).object();
    return new TestSite(api, key);
  }

  public static String csv(PvSamples samples, ZoneId zone) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss").withZone(zone);
    StringBuilder text = new StringBuilder("timestamp,power,poa,module\n");
    for (int i = 0; i < samples.size(); i++) {
      text.append(format.format(Instant.ofEpochMilli(samples.timesMs()[i])));
      for (double[] column :
          List.of(samples.powerW(), samples.irradianceWm2(), samples.moduleC())) {
        text.append(',')
            .append(Double.isNaN(column[i]) ? "" : Math.round(column[i] * 1000) / 1000.0);
      }
      text.append('\n');
    }
    return text.toString();
  }

  public String path(String rest) {
    return "sites/" + key + "/" + rest;
  }

  public JsonObject upload(String csv) {
    return api.post(path("imports?wait=true"), csv).object();
  }

  public JsonObject train(String request) {
    return api.post(path("installations/array/training?wait=true"), request).object();
  }

  public JsonObject analyse() {
    return api.post(path("analysis?wait=true"), "").object();
  }

  public List<JsonObject> findings(String route) {
    return api.get(path("installations/array/" + route)).list();
  }

  public List<JsonObject> alarms() {
    return api.get("alarms?site=" + key).list();
  }

  public List<JsonObject> readings(String sensor) {
    return api.get(path("sensors/" + sensor + "/readings")).list();
  }

  public Map<LocalDate, Double> soilingRatios() {
    return findings("soiling").stream()
        .collect(
            Collectors.toMap(
                day -> LocalDate.parse(day.getString("date")), day -> number(day, "soilingRatio")));
  }

  public List<LocalDate> cleaningDates() {
    return findings("cleanings").stream()
        .map(one -> OffsetDateTime.parse(one.getString("time")).toLocalDate())
        .toList();
  }

  public static double number(JsonObject answer, String name) {
    return answer.getJsonNumber(name).doubleValue();
  }

  /**
   * Of its alarms in some state, without that of the logger, which is silent after any file of the
   * past.
   */
  public List<String> headlines(String... states) {
    return alarms().stream()
        .filter(
            alarm ->
                !alarm.getString("kind").equals("SILENT_LOGGER")
                    && (states.length == 0 || List.of(states).contains(alarm.getString("state"))))
        .map(alarm -> alarm.getString("headline"))
        .toList();
  }
}

package org.sunkeeper.web.plant;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.omnifaces.util.Faces;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.analytics.trough.Fluid;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteDocuments;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.ejb.trough.LoopDesign;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.heater.HeaterWords;
import org.sunkeeper.web.trough.LoopForms;

/** Registers or edits a site with its installations and sensors, as one site document. */
@Named
@ViewScoped
public class SiteEditor implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String HEATER = "WATER_HEATER";
  private static final Set<String> NUMBERS =
      Set.of(
          "latitude",
          "longitude",
          "pricePerKwh",
          "modulesPerString",
          "strings",
          "modulePowerW",
          "tilt",
          "azimuth",
          "moduleVmpV",
          "moduleImpA",
          "moduleVocV",
          "inverterLimitW",
          "powerPercentPerK",
          "silentAfterHours",
          Surface.COST,
          Surface.HOURS);
  private static final List<String> ZONES =
      ZoneId.getAvailableZoneIds().stream()
          .filter(
              zone ->
                  zone.equals("UTC") || (zone.contains("/") && !zone.matches("(Etc|SystemV)/.*")))
          .sorted()
          .toList();

  @Inject SiteDocuments documents;
  @Inject Overview overview;
  @Inject Texts texts;
  private Map<String, String> site = new HashMap<>();
  private final List<Map<String, String>> installations = new ArrayList<>();
  private final List<Map<String, String>> sensors = new ArrayList<>();
  private final Set<String> sensorsWithReadings = new HashSet<>();
  private boolean existing;

  public void load() {
    String key = Forms.parameter("site");
    existing = !key.isEmpty();
    if (existing) {
      Forms.load(() -> read(key));
      return;
    }
    start(Forms.parameter("type"));
  }

  /** With one installation of a type and no sensors, in place of what it had. */
  public void beginWith(String type) {
    installations.clear();
    start(type);
    sensors.clear();
    installations.get(0).remove(LoopForms.COUNT);
  }

  private void start(String type) {
    site.putIfAbsent("currency", "EUR");
    switch (type) {
      case LoopDesign.TYPE -> addLoop();
      case HEATER -> addHeater();
      default -> {
        addInstallation();
        addSensor("irradiance", Quantity.POA_IRRADIANCE, "");
        addSensor("temperature", Quantity.MODULE_TEMPERATURE, "");
      }
    }
  }

  private void read(String key) {
    JsonObject document = documents.get(key);
    site = Forms.fromJson(document);
    document
        .getJsonArray("installations")
        .forEach(item -> installations.add(LoopForms.read(item.asJsonObject())));
    document
        .getJsonArray("sensors")
        .forEach(item -> sensors.add(Forms.fromJson(item.asJsonObject())));
    overview.site(key).sensors().stream()
        .filter(sensor -> sensor.latest() != null)
        .forEach(sensor -> sensorsWithReadings.add(sensor.key()));
  }

  public void addInstallation() {
    String key = unusedKey("array", installations);
    String name = texts.get("editor.arrayName", installations.size() + 1);
    installations.add(
        new HashMap<>(Map.of("key", key, "name", name, "type", "PV_ARRAY", "strings", "1")));
    addSensor("power", Quantity.DC_POWER, key);
  }

  public void addLoop() {
    shareSensor("inlet", Quantity.INLET_TEMPERATURE);
    shareSensor("dni", Quantity.DNI);
    shareSensor("air", Quantity.AIR_TEMPERATURE);
    String key = unusedKey("loop", installations);
    installations.add(
        new HashMap<>(
            Map.of(
                "key",
                key,
                "name",
                texts.get("design.name"),
                "type",
                LoopDesign.TYPE,
                LoopForms.COUNT,
                "1")));
    addSensor("outlet", Quantity.OUTLET_TEMPERATURE, key);
    addSensor("flow", Quantity.VOLUME_FLOW, key);
    sensors.get(sensors.size() - 1).put("unit", "l/s");
  }

  public void addHeater() {
    String key = unusedKey("heater", installations);
    installations.add(
        new HashMap<>(
            Map.of(
                "key",
                key,
                "name",
                texts.get("editor.heaterName", installations.size() + 1),
                "type",
                HEATER)));
    addSensor("tank", Quantity.TANK_TEMPERATURE, key);
    shareSensor("air", Quantity.AIR_TEMPERATURE);
  }

  /** Gives the site a sensor of a quantity, unless there is one. */
  private void shareSensor(String stem, Quantity quantity) {
    if (sensors.stream().noneMatch(sensor -> quantity.name().equals(sensor.get("quantity")))) {
      addSensor(stem, quantity, "");
    }
  }

  public List<String> getTypes() {
    return installations.stream().map(one -> Forms.text(one, "type")).distinct().toList();
  }

  public void removeInstallation(Map<String, String> installation) {
    sensors.removeIf(sensor -> belongsTo(sensor, installation));
    installations.remove(installation);
  }

  public void addSensor() {
    addSensor("sensor", Quantity.AIR_TEMPERATURE, "");
  }

  private void addSensor(String stem, Quantity quantity, String installation) {
    Map<String, String> sensor =
        new HashMap<>(
            Map.of(
                "key",
                unusedKey(stem, sensors),
                "quantity",
                quantity.name(),
                "installation",
                installation));
    sensor.put("unit", units(sensor).get(0));
    sensors.add(sensor);
  }

  public void removeSensor(int index) {
    sensors.remove(index);
  }

  public boolean hasReadings(Map<String, String> sensor) {
    return sensorsWithReadings.contains(sensor.get("key"));
  }

  public boolean isRemovable(Map<String, String> installation) {
    return sensors.stream()
        .noneMatch(sensor -> belongsTo(sensor, installation) && hasReadings(sensor));
  }

  public void save() {
    Forms.attempt(
        () -> {
          JsonObject document = document();
          String key = Forms.text(site, "key").strip();
          if (existing) {
            documents.put(key, document);
            Faces.redirect("/site?site=%s", key);
          } else {
            String newKey = key.isEmpty() ? newKey() : key;
            documents.create(newKey, document);
            Faces.redirect("/import?site=%s", newKey);
          }
        });
  }

  /** From its name. */
  public String newKey() {
    List<SiteHeading> others =
        Stream.concat(overview.headings().stream(), overview.archived().stream()).toList();
    return Keys.unused(
        Keys.from(Forms.text(site, "name"), "site"),
        key -> others.stream().anyMatch(other -> other.key().equals(key)));
  }

  private static String unusedKey(String stem, List<Map<String, String>> taken) {
    return Keys.unused(stem, key -> taken.stream().anyMatch(other -> key.equals(other.get("key"))));
  }

  private static boolean belongsTo(Map<String, String> sensor, Map<String, String> installation) {
    return Objects.equals(sensor.get("installation"), installation.get("key"));
  }

  public JsonObject document() {
    List<Map<String, String>> allInstallations = new ArrayList<>(installations);
    List<Map<String, String>> allSensors = new ArrayList<>(sensors);
    LoopForms.multiply(allInstallations, allSensors);
    JsonArrayBuilder installationList = JSON.createArrayBuilder();
    for (int at = 0; at < allInstallations.size(); at++) {
      Map<String, String> form = allInstallations.get(at);
      installationList.add(
          LoopForms.complete(
              Forms.toJson(
                  form,
                  Map.of(LoopDesign.TYPE, LoopForms.NUMBERS, HEATER, HeaterWords.NUMBERS)
                      .getOrDefault(Forms.text(form, "type"), NUMBERS)),
              form,
              "installations[" + at + "]."));
    }
    JsonArrayBuilder sensorList = JSON.createArrayBuilder();
    allSensors.forEach(form -> sensorList.add(Forms.toJson(form, Set.of())));
    return Forms.toJson(site, NUMBERS)
        .add("dateOrder", Forms.text(site, "dateOrder"))
        .add("decimalMark", Forms.text(site, "decimalMark"))
        .add("installations", installationList)
        .add("sensors", sensorList)
        .build();
  }

  public List<String> units(Map<String, String> sensor) {
    return Quantity.valueOf(Forms.text(sensor, "quantity")).units().stream()
        .map(Unit::symbol)
        .toList();
  }

  public List<String> getQuantities() {
    return Arrays.stream(Quantity.values()).map(Quantity::name).toList();
  }

  public List<String> getFluids() {
    return Arrays.stream(Fluid.values()).map(Fluid::name).toList();
  }

  public List<String> getZones() {
    return ZONES;
  }

  public Map<String, String> getSite() {
    return site;
  }

  public List<Map<String, String>> getInstallations() {
    return installations;
  }

  public List<Map<String, String>> getSensors() {
    return sensors;
  }

  public boolean isExisting() {
    return existing;
  }
}

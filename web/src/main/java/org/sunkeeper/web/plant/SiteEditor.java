package org.sunkeeper.web.plant;

import static java.util.Objects.requireNonNull;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.ejb.corrections.ShiftChoice;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.kinds.SensorNeed;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteDocuments;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.SiteRegister;
import org.sunkeeper.ejb.plant.SiteSpec;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.web.api.Versions;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

/** Registers or edits a site with its installations and sensors, as one site document. */
@Named
@ViewScoped
public class SiteEditor implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Set<String> NUMBERS =
      Set.of("latitude", "longitude", "pricePerKwh", "silentAfterHours", "alarmFloor");
  private static final Pattern OF_ITEM = Pattern.compile("(installations|sensors)\\[(\\d+)]");
  private static final List<String> ZONES =
      ZoneId.getAvailableZoneIds().stream()
          .filter(
              zone ->
                  zone.equals("UTC") || (zone.contains("/") && !zone.matches("(Etc|SystemV)/.*")))
          .sorted()
          .toList();

  @Inject Versions versions;
  @Inject SiteRegister register;
  @Inject SiteDocuments documents;
  @Inject Overview overview;
  @Inject KindForms kinds;
  @Inject Texts texts;
  private String version = "";
  private Map<String, String> site = new HashMap<>();
  private final List<Map<String, String>> installations = new ArrayList<>();
  private final List<Map<String, String>> sensors = new ArrayList<>();
  private final Set<String> sensorsWithReadings = new HashSet<>();
  private final FormTable installationTable = new FormTable(installations, 3);
  private final FormTable sensorTable = new FormTable(sensors, 12);

  /** How each installation that can change from a date is built, as it is stored. */
  private final Map<String, String> built = new HashMap<>();

  private @Nullable ChangeQuestion changeQuestion;
  private boolean existing;
  private @Nullable ZoneOffer zoneOffer;

  public void load() {
    String key = Forms.parameter("site");
    existing = !key.isEmpty();
    if (existing) {
      Forms.load(() -> read(key));
      return;
    }
    start(kinds.offeredOrUsual(Forms.parameter("type")));
  }

  /** With one installation of a kind and no sensors, in place of what it had. */
  public void beginWith(KindDescription kind) {
    installations.clear();
    start(kind);
    sensors.clear();
    installations.get(0).remove(ManyAlike.COUNT);
  }

  private void start(KindDescription kind) {
    site.putIfAbsent("currency", "EUR");
    add(kind);
  }

  private void read(String key) {
    JsonObject document = SiteDocuments.write(register.get(key));
    version = Versions.of(document);
    site = Forms.fromJson(document);
    site.put("sharesLight", document.getBoolean("sharesLight") ? "YES" : "NO");
    // A notice of a wrong clock proposes one.
    Optional.of(Forms.parameter("zone"))
        .filter(zone -> !zone.isEmpty())
        .ifPresent(zone -> site.put("zone", zone));
    document
        .getJsonArray("installations")
        .forEach(item -> installations.add(kinds.form(item.asJsonObject())));
    document
        .getJsonArray("sensors")
        .forEach(item -> sensors.add(Forms.fromJson(item.asJsonObject())));
    installations.forEach(form -> built.put(Forms.text(form, "key"), building(form)));
    overview.sensors(key).sensors().stream()
        .filter(sensor -> sensor.latest() != null)
        .forEach(sensor -> sensorsWithReadings.add(sensor.key()));
  }

  /** With the sensors that it needs. The site's are proposed with the first of its kind. */
  public void add(KindDescription kind) {
    boolean first = getKinds().stream().noneMatch(other -> other.type().equals(kind.type()));
    String key = unusedKey(kind.keyStem(), installations);
    Map<String, String> form =
        new HashMap<>(
            Map.of(
                "key",
                key,
                "type",
                kind.type(),
                "name",
                kind.text("kind.numbered", installations.size() + 1)));
    kind.fields().forEach(field -> form.put(field.name(), field.initial()));
    if (kind.is(KindDescription.Trait.MANY_ALIKE)) {
      form.put(ManyAlike.COUNT, "1");
    }
    installations.add(form);
    installationTable.openLast();
    for (SensorNeed need : kind.needs()) {
      if (need.proposal() == SensorNeed.Proposal.INSTALLATION) {
        addSensor(need.name(), need.proposed(), key);
      } else if (need.proposal() == SensorNeed.Proposal.SITE
          && first
          && !measures(need.proposed())) {
        addSensor(need.name(), need.proposed(), "");
      }
    }
  }

  private boolean measures(Quantity quantity) {
    return sensors.stream().anyMatch(sensor -> quantity.name().equals(sensor.get("quantity")));
  }

  /** Those that it has and that describe themselves. */
  public List<KindDescription> getKinds() {
    return installations.stream()
        .map(kinds::of)
        .filter(kind -> !kind.isSilent())
        .distinct()
        .toList();
  }

  public void removeInstallation(Map<String, String> installation) {
    sensors.removeIf(sensor -> belongsTo(sensor, installation));
    installations.remove(installation);
  }

  public void addSensor() {
    addSensor("sensor", Quantity.AIR_TEMPERATURE, "");
    sensorTable.openLast();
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
    sensor.put("unit", quantity.usualUnit().symbol());
    sensors.add(sensor);
    sensorTable.open(sensors.size() - 1);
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
    zoneOffer = null;
    changeQuestion = null;
    store(ShiftChoice.NONE);
  }

  public void saveAs(boolean change) {
    Forms.attempt(
        () -> {
          requireNonNull(changeQuestion).answer(change);
          store(ShiftChoice.NONE);
        });
  }

  public void changeInstallations() {
    Forms.info(
        texts.get(
            "editor.changed",
            installationTable.change(
                (form, name, typed) ->
                    kinds.of(form).fields().stream()
                        .filter(field -> field.name().equals(name))
                        .findFirst()
                        .flatMap(
                            field ->
                                field.type().choices().isEmpty()
                                    ? Optional.of(typed)
                                    : FormTable.among(field.type().choices().stream(), typed)))));
  }

  public void changeSensors() {
    Forms.info(
        texts.get(
            "editor.changed",
            sensorTable.change(
                (form, name, typed) ->
                    switch (name) {
                      case "unit" ->
                          Quantity.valueOf(Forms.text(form, "quantity"))
                              .unit(typed)
                              .map(Unit::symbol);
                      case "stamp" -> FormTable.among(Stream.of("START", "END"), typed);
                      case "sends" -> FormTable.among(Stream.of("CHANGES"), typed);
                      case "installation" ->
                          FormTable.among(
                              installations.stream().map(one -> Forms.text(one, "key")), typed);
                      default -> Optional.of(typed);
                    })));
  }

  /** The labels of its installations' fields, by their names. */
  public Map<String, String> getFieldLabels() {
    Map<String, String> labels = new LinkedHashMap<>();
    getKinds()
        .forEach(
            kind ->
                kind.fields()
                    .forEach(field -> labels.putIfAbsent(field.name(), kind.label(field))));
    return labels;
  }

  /** What cleaning it costs is no part of how it is built. */
  private String building(Map<String, String> form) {
    JsonObjectBuilder fields = kinds.document(form).remove("name").remove("earlier");
    Surface.FIELDS.forEach(field -> fields.remove(field.name()));
    return fields.build().toString();
  }

  /**
   * Of the stored installations with readings, those whose new fields may be a change. Whoever has
   * not been asked is asked first.
   */
  private boolean isChangeSettled() {
    Map<String, String> edited = new LinkedHashMap<>();
    installations.stream()
        .filter(
            form ->
                kinds.of(form).is(KindDescription.Trait.DATED)
                    && !sensorsWithReadings.isEmpty()
                    && !built.getOrDefault(form.get("key"), building(form)).equals(building(form)))
        .forEach(form -> edited.put(Forms.text(form, "key"), Forms.text(form, "name")));
    if (edited.isEmpty()) {
      changeQuestion = null;
    } else if (changeQuestion == null || !changeQuestion.settles(edited)) {
      changeQuestion = new ChangeQuestion(edited);
      return false;
    }
    return true;
  }

  public @Nullable ChangeQuestion getChangeQuestion() {
    return changeQuestion;
  }

  public FormTable getInstallationTable() {
    return installationTable;
  }

  public FormTable getSensorTable() {
    return sensorTable;
  }

  public void saveAndLeave() {
    store(ShiftChoice.NONE);
  }

  public void saveAndShift() {
    store(requireNonNull(zoneOffer).shift());
  }

  private void store(ShiftChoice shift) {
    Forms.attempt(
        () -> {
          try {
            write(shift);
          } catch (Refusal refusal) {
            refusal.all().stream()
                .flatMap(one -> OF_ITEM.matcher(one.field()).results())
                .forEach(
                    item ->
                        (item.group(1).equals("sensors") ? sensorTable : installationTable)
                            .open(Integer.parseInt(item.group(2))));
            throw refusal;
          }
        });
  }

  private void write(ShiftChoice shift) {
    JsonObject document = document();
    String key = Forms.text(site, "key").strip();
    if (!existing) {
      String newKey = key.isEmpty() ? newKey() : key;
      register.create(newKey, documents.request(document));
      Faces.redirect("/import?site=%s", newKey);
      return;
    }
    Optional<String> effect = register.effectOfZone(key, documents.request(document));
    if (isChangeSettled() && isZoneSettled(effect)) {
      Request<SiteSpec> request =
          documents.request(changeQuestion == null ? document : changeQuestion.applyTo(document));
      versions.save(
          SiteRoutes.editable(register, key), version, () -> register.put(key, request, shift));
      Faces.redirect("/site?site=%s", key);
    }
  }

  /** An effect on the readings that has not been shown yet is shown first. */
  private boolean isZoneSettled(Optional<String> effect) {
    if (effect.isEmpty() || (zoneOffer != null && zoneOffer.getEffect().equals(effect.get()))) {
      return true;
    }
    zoneOffer = new ZoneOffer(effect.get(), sensorsWithReadings.stream().sorted().toList());
    return false;
  }

  public @Nullable ZoneOffer getZoneOffer() {
    return zoneOffer;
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
    return document(installations, sensors);
  }

  /** Of its site, with other installations and sensors. */
  public JsonObject document(
      List<Map<String, String>> someInstallations, List<Map<String, String>> someSensors) {
    List<Map<String, String>> allInstallations = new ArrayList<>(someInstallations);
    List<Map<String, String>> allSensors = new ArrayList<>(someSensors);
    ManyAlike.multiply(allInstallations, allSensors);
    JsonArrayBuilder installationList = JSON.createArrayBuilder();
    allInstallations.forEach(form -> installationList.add(kinds.document(form)));
    JsonArrayBuilder sensorList = JSON.createArrayBuilder();
    allSensors.forEach(form -> sensorList.add(Forms.toJson(form, Set.of("factor", "wrapsAt"))));
    return Forms.toJson(site, NUMBERS)
        .add("sharesLight", !"NO".equals(site.get("sharesLight")))
        .add("customer", Forms.text(site, "customer"))
        .add("region", Forms.text(site, "region"))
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

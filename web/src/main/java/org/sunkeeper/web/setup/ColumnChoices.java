package org.sunkeeper.web.setup;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.columns.FileProposal;
import org.sunkeeper.analytics.columns.PlantProposal;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.readings.Stamping;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.kinds.SensorMend;
import org.sunkeeper.web.frame.Forms;

/** What the administrator says each of a file's columns holds, and the sensors that makes. */
public final class ColumnChoices implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final String PLANT = "PLANT";

  private final FileProposal proposal;

  /** In the file's order, by which an input's voltage is paired with its current. */
  private final List<ColumnChoice> ofOne;

  /** Empty unless the file can be read as that of several inverters. */
  private final List<ColumnChoice> ofPlant;

  private final Set<ColumnChoice> proposed;
  private final Map<String, String> options = new HashMap<>();

  /** A sensor's fields that a mend has set. One device's sign may be reversed, and no other's. */
  private final Map<Source, Map<String, String>> mended = new HashMap<>();

  private record Source(ColumnChoice choice, Quantity quantity, PlantProposal.Member member)
      implements Serializable {}

  ColumnChoices(FileProposal proposal) {
    this.proposal = proposal;
    PlantProposal plant = proposal.plant();
    ofOne = proposal.columns().stream().map(ColumnChoice::new).toList();
    ofPlant = plant == null ? List.of() : plant.families().stream().map(ColumnChoice::new).toList();
    proposed =
        Stream.concat(ofOne.stream(), ofPlant.stream())
            .filter(ColumnChoice::isUsed)
            .collect(Collectors.toSet());
    options.put("layout", plant != null && plant.likely() ? PLANT : "");
    options.put("stamp", proposal.stamping() == Stamping.INSTANT ? "" : proposal.stamping().name());
  }

  /** Whether each inverter becomes an installation. Otherwise their outputs are parts of one. */
  public boolean isPlant() {
    return !ofPlant.isEmpty() && PLANT.equals(options.get("layout"));
  }

  private List<ColumnChoice> choices() {
    return isPlant() ? ofPlant : ofOne;
  }

  /** Their names in the file, if it has several. */
  public List<String> getInverters() {
    PlantProposal plant = proposal.plant();
    return plant == null ? List.of() : plant.inverters();
  }

  private Map<String, String> inverterKeys() {
    Map<String, String> keys = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    getInverters()
        .forEach(
            name -> {
              String key = Keys.unused(Keys.inAnyScript(name, "inverter"), taken::contains);
              taken.add(key);
              keys.put(name, key);
            });
    return keys;
  }

  /**
   * The one form, or a copy of it for each inverter. Where it still says one string, the file says
   * how many.
   */
  List<Map<String, String>> installations(Map<String, String> typed) {
    if (!isPlant()) {
      return List.of(typed);
    }
    Map<String, Long> strings =
        strings()
            .collect(
                Collectors.groupingBy(source -> source.member.inverter(), Collectors.counting()));
    return inverterKeys().entrySet().stream()
        .map(
            inverter -> {
              Map<String, String> form = new HashMap<>(typed);
              form.put("key", inverter.getValue());
              form.put("name", inverter.getKey());
              form.computeIfPresent(
                  "strings",
                  (name, count) ->
                      count.strip().equals("1")
                          ? strings.getOrDefault(inverter.getKey(), 1L).toString()
                          : count);
              return form;
            })
        .toList();
  }

  private Stream<Source> strings() {
    return sources().values().stream().filter(ColumnChoices::isString);
  }

  public long getStrings() {
    return strings().count();
  }

  private static boolean isString(Source source) {
    return source.quantity == Quantity.DC_CURRENT && !source.member.string().isEmpty();
  }

  /** Each sensor's form. Outside a plant, all but the weather is the one installation's. */
  List<Map<String, String>> sensors(String installation) {
    List<Map<String, String>> sensors = new ArrayList<>();
    Map<String, String> inverters = inverterKeys();
    sources()
        .forEach(
            (key, source) -> {
              Map<String, String> sensor = new HashMap<>(source.choice.getForm());
              PlantProposal.Member member = source.member;
              sensor.putAll(
                  Map.of(
                      "key",
                      key,
                      "column",
                      member.column().title(),
                      "deviceColumn",
                      member.column().deviceColumn(),
                      "device",
                      member.column().device(),
                      "stamp",
                      Forms.text(options, "stamp")));
              // Weather belongs to the site, so that a later installation can use it too.
              sensor.put(
                  "installation",
                  isPlant()
                      ? inverters.getOrDefault(member.inverter(), "")
                      : source.quantity.origin() == Quantity.Origin.WEATHER ? "" : installation);
              if (isString(source)) {
                sensor.putAll(Map.of("string", member.string(), "input", member.input()));
              } else if (isPlant() && member.inverter().isEmpty() && source.quantity.isOutput()) {
                sensor.put("role", "REVENUE_METER");
              }
              sensor.putAll(mended.getOrDefault(source, Map.of()));
              sensors.add(sensor);
            });
    return sensors;
  }

  /** By their sensors' keys. */
  private Map<String, Source> sources() {
    String chosen = isPlant() ? "" : Forms.text(options, "device");
    Map<String, Source> sources = new LinkedHashMap<>();
    for (ColumnChoice choice : choices().stream().filter(ColumnChoice::isUsed).toList()) {
      Quantity quantity = choice.quantity().orElseThrow();
      for (PlantProposal.Member member : choice.members()) {
        FileColumn column = member.column();
        if (chosen.isEmpty() || chosen.equals(column.device())) {
          sources.put(
              Keys.unused(
                  isPlant()
                      ? Keys.inAnyScript(column.device() + " " + column.title(), "sensor")
                      : Keys.from(quantity.name(), "sensor"),
                  sources::containsKey),
              new Source(choice, quantity, member));
        }
      }
    }
    return sources;
  }

  /** The column that a sensor is read from. */
  ColumnChoice of(String sensorKey) {
    return requireNonNull(sources().get(sensorKey)).choice;
  }

  /** Its column's title, with its device where several share that. Empty for no sensor's key. */
  String name(String sensorKey) {
    Source source = sources().get(sensorKey);
    if (source == null) {
      return "";
    }
    FileColumn column = source.member.column();
    return proposal.byDevice()
        ? source.choice.getTitle()
        : column.title() + (column.device().isEmpty() ? "" : " (" + column.device() + ")");
  }

  void setUnit(String sensorKey, String unit) {
    of(sensorKey).getForm().put("unit", unit);
  }

  void mend(String sensorKey, SensorMend mend) {
    setUnit(sensorKey, mend.unit().symbol());
    Map<String, String> fields = new HashMap<>();
    fields.put("factor", Forms.plain(mend.habits().factor()));
    fields.put("sends", mend.habits().sends().name());
    if (mend.habits().wrapsAt() > 0) {
      fields.put("wrapsAt", Forms.plain(mend.habits().wrapsAt()));
    }
    mended.put(requireNonNull(sources().get(sensorKey)), fields);
  }

  /** How many units are guesses that no one has confirmed. */
  public long getGuesses() {
    return choices().stream().filter(ColumnChoice::isGuessed).count();
  }

  public void confirmUnits() {
    choices().forEach(ColumnChoice::confirm);
  }

  public FilePreview getPreview() {
    return proposal.preview();
  }

  public boolean isByDevice() {
    return proposal.byDevice();
  }

  public List<ColumnChoice> getChoices() {
    return choices().stream().sorted(Comparator.comparing(one -> !proposed.contains(one))).toList();
  }

  public Map<String, String> getOptions() {
    return options;
  }
}

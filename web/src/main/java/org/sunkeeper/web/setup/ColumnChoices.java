package org.sunkeeper.web.setup;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sunkeeper.analytics.columns.FileProposal;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Stamping;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.kinds.SensorMend;
import org.sunkeeper.web.frame.Forms;

/** What the administrator says each of a file's columns holds, and the sensors that makes. */
public final class ColumnChoices implements Serializable {
  private static final long serialVersionUID = 1L;

  private final FileProposal proposal;

  /** In the file's order, by which an input's voltage is paired with its current. */
  private final List<ColumnChoice> choices;

  private final List<ColumnChoice> usedFirst;
  private final Map<String, String> options = new HashMap<>();

  /** A sensor's fields that a mend has set. One device's sign may be reversed, and no other's. */
  private final Map<Source, Map<String, String>> mended = new HashMap<>();

  private record Source(ColumnChoice choice, Quantity quantity, String device)
      implements Serializable {}

  ColumnChoices(FileProposal proposal) {
    this.proposal = proposal;
    choices = proposal.columns().stream().map(ColumnChoice::new).toList();
    usedFirst = choices.stream().sorted(Comparator.comparing(one -> !one.isUsed())).toList();
    options.put("stamp", proposal.stamping() == Stamping.INSTANT ? "" : proposal.stamping().name());
  }

  /** Each sensor's form. With all devices, their outputs are parts of the one installation. */
  List<Map<String, String>> sensors(String installation) {
    List<Map<String, String>> sensors = new ArrayList<>();
    sources()
        .forEach(
            (key, source) -> {
              Map<String, String> sensor = new HashMap<>(source.choice.getForm());
              sensor.put("key", key);
              sensor.put("column", source.choice.proposal().column().title());
              sensor.put("deviceColumn", getPreview().deviceColumn());
              sensor.put("device", source.device);
              sensor.put("stamp", Forms.text(options, "stamp"));
              // Weather belongs to the site, so that a later installation can use it too.
              sensor.put(
                  "installation",
                  source.quantity.origin() == Quantity.Origin.WEATHER ? "" : installation);
              sensor.putAll(mended.getOrDefault(source, Map.of()));
              sensors.add(sensor);
            });
    return sensors;
  }

  /** By their sensors' keys. */
  private Map<String, Source> sources() {
    String chosen = Forms.text(options, "device");
    Map<String, Source> sources = new LinkedHashMap<>();
    for (ColumnChoice choice : choices.stream().filter(ColumnChoice::isUsed).toList()) {
      Quantity quantity = choice.quantity().orElseThrow();
      choice.proposal().sources().stream()
          .filter(column -> chosen.isEmpty() || chosen.equals(column.device()))
          .forEach(
              column ->
                  sources.put(
                      Keys.unused(Keys.from(quantity.name(), "sensor"), sources::containsKey),
                      new Source(choice, quantity, column.device())));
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
    return source.device.isEmpty() || proposal.byDevice()
        ? source.choice.getTitle()
        : source.choice.getTitle() + " (" + source.device + ")";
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
    return choices.stream().filter(ColumnChoice::isGuessed).count();
  }

  public void confirmUnits() {
    choices.forEach(ColumnChoice::confirm);
  }

  public FilePreview getPreview() {
    return proposal.preview();
  }

  public boolean isByDevice() {
    return proposal.byDevice();
  }

  public List<ColumnChoice> getChoices() {
    return usedFirst;
  }

  public Map<String, String> getOptions() {
    return options;
  }
}

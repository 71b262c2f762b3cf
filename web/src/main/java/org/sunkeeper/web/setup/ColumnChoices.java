package org.sunkeeper.web.setup;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.setup.Setup;
import org.sunkeeper.web.frame.Forms;

/** What the administrator says each of a file's columns holds. */
public final class ColumnChoices implements Serializable {
  private static final long serialVersionUID = 1L;

  private final FilePreview preview;
  private final List<Choice> choices = new ArrayList<>();
  private final Map<String, String> options = new HashMap<>();

  /** The form has "quantity" and "unit". */
  public record Choice(FilePreview.Column column, Map<String, String> form)
      implements Serializable {
    public boolean used() {
      return !Forms.text(form, "quantity").isEmpty();
    }

    public List<String> units() {
      return used()
          ? Quantity.valueOf(Forms.text(form, "quantity")).units().stream()
              .map(Unit::symbol)
              .toList()
          : List.of();
    }
  }

  ColumnChoices(Setup.Proposal proposal) {
    preview = proposal.preview();
    for (int at = 0; at < preview.columns().size(); at++) {
      Map<String, String> form = new HashMap<>();
      proposal
          .guesses()
          .get(at)
          .ifPresent(
              guess ->
                  form.putAll(Map.of("quantity", guess.quantity().name(), "unit", guess.unit())));
      choices.add(new Choice(preview.columns().get(at), form));
    }
    choices.sort(Comparator.comparing(choice -> !choice.used()));
  }

  /**
   * Each sensor's form by its key. With all devices, their outputs are parts of the one
   * installation.
   */
  Map<String, Map<String, String>> sensors(String installation) {
    Map<String, Map<String, String>> sensors = new LinkedHashMap<>();
    forEachSensor(
        (choice, key, device) -> {
          Map<String, String> sensor =
              new HashMap<>(
                  Map.of(
                      "key",
                      key,
                      "column",
                      choice.column.title(),
                      "quantity",
                      Forms.text(choice.form, "quantity"),
                      "unit",
                      unit(choice),
                      "stamp",
                      Forms.text(options, "stamp")));
          // Weather belongs to the site, so that a later installation can use it too.
          sensor.put(
              "installation",
              Quantity.valueOf(Forms.text(choice.form, "quantity")).origin()
                      == Quantity.Origin.WEATHER
                  ? ""
                  : installation);
          sensor.putAll(Map.of("deviceColumn", preview.deviceColumn(), "device", device));
          sensors.put(key, sensor);
        });
    return sensors;
  }

  private static String unit(Choice choice) {
    return choice.units().contains(Forms.text(choice.form, "unit"))
        ? Forms.text(choice.form, "unit")
        : choice.units().get(0);
  }

  void setUnit(String sensorKey, String unit) {
    forEachSensor(
        (choice, key, device) -> {
          if (key.equals(sensorKey)) {
            choice.form.put("unit", unit);
          }
        });
  }

  private interface Visitor {
    void visit(Choice choice, String key, String device);
  }

  private void forEachSensor(Visitor visitor) {
    String chosen = Forms.text(options, "device");
    Set<String> keys = new HashSet<>();
    for (Choice choice : choices.stream().filter(Choice::used).toList()) {
      for (String device :
          chosen.isEmpty() && !preview.devices().isEmpty() ? preview.devices() : List.of(chosen)) {
        String key =
            Keys.unused(Keys.from(Forms.text(choice.form, "quantity"), "sensor"), keys::contains);
        keys.add(key);
        visitor.visit(choice, key, device);
      }
    }
  }

  public FilePreview getPreview() {
    return preview;
  }

  public List<Choice> getChoices() {
    return choices;
  }

  public Map<String, String> getOptions() {
    return options;
  }
}

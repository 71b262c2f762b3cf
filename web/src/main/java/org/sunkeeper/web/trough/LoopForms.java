package org.sunkeeper.web.trough;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.ejb.trough.LoopDesign;
import org.sunkeeper.web.frame.Forms;

/** A loop's form in the site editor, where one form may stand for a whole field. */
public final class LoopForms {
  /** How many loops the form stands for. */
  public static final String COUNT = "loops";

  public static final Set<String> NUMBERS =
      Set.of(
          "lengthM",
          "apertureM",
          "innerDiameterM",
          "outerDiameterM",
          "maxTemperatureC",
          "warningMarginC",
          "flowShare",
          Surface.COST,
          Surface.HOURS);

  private static final int MOST_LOOPS = 300;
  private static final Pattern PLACE_OF_NUMBER = Pattern.compile("\\{(n{1,3})}");
  private static final Pattern SPAN =
      Pattern.compile("(\\d{1,6}(?:\\.\\d{1,20})?) *(?:[-–]|to) *(\\d{1,6}(?:\\.\\d{1,20})?)");

  private LoopForms() {}

  /** Adds the passive parts, which are no plain text or number in the document. */
  public static Map<String, String> read(JsonObject installation) {
    Map<String, String> form = Forms.fromJson(installation);
    if (installation.containsKey(LoopDesign.PASSIVE)) {
      form.put(
          LoopDesign.PASSIVE,
          Fields.of(installation).pairs(LoopDesign.PASSIVE).stream()
              .map(pair -> Forms.plain(pair[0]) + "-" + Forms.plain(pair[1]))
              .collect(Collectors.joining(", ")));
    }
    return form;
  }

  /** Puts into the document's terms what only a loop's form has. The path names it in a refusal. */
  public static JsonObjectBuilder complete(
      JsonObjectBuilder installation, Map<String, String> form, String path) {
    if (!Forms.text(form, LoopDesign.PRESET).isEmpty()) {
      LoopDesign.DIMENSIONS.forEach(installation::remove);
    }
    String passive = Forms.text(form, LoopDesign.PASSIVE).strip();
    if (passive.isEmpty()) {
      return installation;
    }
    JsonArrayBuilder spans = JSON.createArrayBuilder();
    for (String text : passive.split("[,;]", -1)) {
      Matcher span = SPAN.matcher(text.strip());
      if (!span.matches()) {
        throw Refusal.invalidField(
            path + LoopDesign.PASSIVE, "must be written like 36-42, 77.5-95.");
      }
      spans.add(
          JSON.createArrayBuilder()
              .add(new BigDecimal(span.group(1)))
              .add(new BigDecimal(span.group(2))));
    }
    return installation.add(LoopDesign.PASSIVE, spans);
  }

  /**
   * Turns each form that stands for several loops into those loops, each with a copy of its
   * sensors. The first keeps its place in the lists, so that a refusal still finds its field.
   */
  public static void multiply(
      List<Map<String, String>> installations, List<Map<String, String>> sensors) {
    for (int at = 0; at < installations.size(); at++) {
      Map<String, String> form = installations.get(at);
      int count = count(form, "installations[" + at + "].");
      int[] own =
          IntStream.range(0, sensors.size())
              .filter(i -> Forms.text(sensors.get(i), "installation").equals(form.get("key")))
              .toArray();
      List<Map<String, String>> patterns = Arrays.stream(own).mapToObj(sensors::get).toList();
      for (int i : own) {
        if (count > 1 && !PLACE_OF_NUMBER.matcher(Forms.text(sensors.get(i), "column")).find()) {
          throw Refusal.invalidField(
              "sensors[" + i + "].column",
              "needs {n} where each loop’s number stands. If all loops share this sensor, give it"
                  + " to the whole site.");
        }
      }
      for (int number = 1; count > 1 && number <= count; number++) {
        Map<String, String> loop = numbered(form, number, installations);
        put(installations, number == 1 ? at : installations.size(), loop);
        for (int i = 0; i < own.length; i++) {
          Map<String, String> sensor = numbered(patterns.get(i), number, sensors);
          sensor.put("installation", loop.get("key"));
          put(sensors, number == 1 ? own[i] : sensors.size(), sensor);
        }
      }
    }
  }

  private static int count(Map<String, String> form, String path) {
    String text = Forms.text(form, COUNT).strip();
    int count = text.isEmpty() ? 1 : text.matches("\\d{1,4}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > MOST_LOOPS) {
      throw Refusal.invalidField(
          path + COUNT, "must be a whole number from 1 to " + MOST_LOOPS + ".");
    }
    return count;
  }

  private static Map<String, String> numbered(
      Map<String, String> form, int number, List<Map<String, String>> others) {
    Map<String, String> copy = new HashMap<>(form);
    copy.remove(COUNT);
    copy.put(
        "key",
        Keys.unused(
            Forms.text(form, "key") + "-" + number,
            key -> others.stream().anyMatch(other -> key.equals(other.get("key")))));
    copy.computeIfPresent("name", (name, text) -> text + " " + number);
    copy.computeIfPresent(
        "column",
        (name, text) ->
            PLACE_OF_NUMBER
                .matcher(text)
                .replaceAll(
                    place ->
                        String.format(Locale.ROOT, "%0" + place.group(1).length() + "d", number)));
    return copy;
  }

  private static void put(List<Map<String, String>> forms, int at, Map<String, String> form) {
    if (at < forms.size()) {
      forms.set(at, form);
    } else {
      forms.add(form);
    }
  }
}

package org.sunkeeper.web.plant;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.web.frame.Forms;

/** One form in the site editor may stand for many installations, such as a field's loops. */
final class ManyAlike {
  /** How many the form stands for. */
  static final String COUNT = "count";

  private static final Bundle TEXTS = Bundle.beside(ManyAlike.class);
  private static final int MOST = 300;
  private static final Pattern PLACE_OF_NUMBER = Pattern.compile("\\{(n{1,3})}");

  private ManyAlike() {}

  /**
   * Turns each form that stands for several into those, each with a copy of its sensors. The first
   * keeps its place in the lists, so that a refusal still finds its field.
   */
  static void multiply(List<Map<String, String>> installations, List<Map<String, String>> sensors) {
    for (int at = 0; at < installations.size(); at++) {
      Map<String, String> form = installations.get(at);
      int count = count(form, "installations[" + at + "].");
      if (count == 1) {
        continue;
      }
      int[] own =
          IntStream.range(0, sensors.size())
              .filter(i -> Forms.text(sensors.get(i), "installation").equals(form.get("key")))
              .toArray();
      List<Map<String, String>> patterns = Arrays.stream(own).mapToObj(sensors::get).toList();
      for (int i : own) {
        if (!PLACE_OF_NUMBER.matcher(Forms.text(sensors.get(i), "column")).find()) {
          throw Refusal.invalidField("sensors[" + i + "].column", TEXTS.text("alike.column"));
        }
      }
      for (int number = 1; number <= count; number++) {
        Map<String, String> one = numbered(form, number, installations);
        put(installations, number == 1 ? at : installations.size(), one);
        for (int i = 0; i < own.length; i++) {
          Map<String, String> sensor = numbered(patterns.get(i), number, sensors);
          sensor.put("installation", one.get("key"));
          put(sensors, number == 1 ? own[i] : sensors.size(), sensor);
        }
      }
    }
  }

  private static int count(Map<String, String> form, String path) {
    String text = Forms.text(form, COUNT).strip();
    int count = text.isEmpty() ? 1 : text.matches("\\d{1,4}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > MOST) {
      throw Refusal.invalidField(path + COUNT, TEXTS.text("alike.count", MOST));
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

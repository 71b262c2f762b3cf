package org.sunkeeper.ejb.intake;

import jakarta.json.JsonArray;
import jakarta.json.JsonValue;
import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.intake.ProblemList;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.readings.Horizon;

/**
 * The readings that a logger has sent. Like a {@link org.sunkeeper.ejb.input.Request} it is read
 * only after the access checks, but entry by entry, so that a bad one costs only itself.
 */
public final class LivePost {
  private static final Bundle TEXTS = Bundle.beside(LivePost.class);

  private final JsonValue document;

  private LivePost(JsonValue document) {
    this.document = document;
  }

  /** A route's body, which must be a list. */
  public static LivePost ofList(JsonValue document) {
    return new LivePost(document);
  }

  /** A broker's message, which may also be one reading alone. */
  public static LivePost ofMessage(JsonValue document) {
    return new LivePost(
        document instanceof JsonArray
            ? document
            : JsonText.JSON.createArrayBuilder().add(document).build());
  }

  int size() {
    return entries().size();
  }

  Map<Sensor, Arrivals> read(Site site, Instant latest, ProblemList problems) {
    List<JsonValue> entries = entries();
    Map<String, Sensor> sensors =
        site.sensors().stream().collect(Collectors.toMap(Sensor::key, sensor -> sensor));
    ZoneId zone = site.location().zone();
    Map<Sensor, Arrivals> bySensor = new LinkedHashMap<>();
    for (int line = 1; line <= entries.size(); line++) {
      try {
        Fields entry = Fields.of(entries.get(line - 1));
        Sensor sensor = sensor(entry.text("sensor"), sensors);
        long timeMs = time(entry, zone, latest).toEpochMilli();
        double value = entry.number("value");
        bySensor.computeIfAbsent(sensor, first -> new Arrivals()).add(timeMs, value, line);
      } catch (Refusal refusal) {
        problems.reject(line, 1, refusal::detail);
      }
    }
    return bySensor;
  }

  private List<JsonValue> entries() {
    if (document instanceof JsonArray entries) {
      return entries;
    }
    throw Refusal.invalid(TEXTS.text("live.notAList"));
  }

  private static Sensor sensor(String key, Map<String, Sensor> sensors) {
    Sensor sensor = sensors.get(key);
    if (sensor == null) {
      throw Refusal.notFound(TEXTS.text("noun.sensor"), key);
    }
    return sensor;
  }

  private static Instant time(Fields entry, ZoneId zone, Instant latest) {
    Instant time = Times.instant("time", entry.text("time"), zone);
    if (!Times.isPlausible(time)) {
      throw entry.refuse("time", TEXTS.text("live.implausibleTime"));
    }
    if (time.isAfter(latest)) {
      throw entry.refuse("time", TEXTS.text("live.future", Horizon.TOLERANCE.toHours()));
    }
    return time;
  }
}

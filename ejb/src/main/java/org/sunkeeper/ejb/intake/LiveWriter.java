package org.sunkeeper.ejb.intake;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.readings.Readings;
import org.sunkeeper.persistence.readings.Tally;

/** Stores readings as a logger sends them. A bad entry costs only that entry. */
@ApplicationScoped
public class LiveWriter {
  @Inject Readings readings;

  public Counts store(Site site, List<JsonValue> entries, boolean replace) {
    Tally tally = new Tally();
    Map<Sensor, Arrivals> bySensor = new LinkedHashMap<>();
    for (int index = 0; index < entries.size(); index++) {
      try {
        add(site, Fields.of(entries.get(index)), index + 1, bySensor);
      } catch (Refusal refusal) {
        tally.reject(index + 1, 1, refusal.detail());
      }
    }
    bySensor.forEach(
        (sensor, values) -> readings.append(sensor, values, replace, tally.of(sensor)));
    return tally.counts();
  }

  static Site unarchived(Site site) {
    if (site.archived()) {
      throw Refusal.because(
          Refusal.Reason.CONFLICT,
          "This site is archived, and takes no readings. An administrator can make it active"
              + " again.");
    }
    return site;
  }

  private static void add(Site site, Fields entry, int line, Map<Sensor, Arrivals> bySensor) {
    String key = entry.text("sensor");
    Sensor sensor = site.sensor(key).orElseThrow(() -> Refusal.notFound("sensor", key));
    Instant time = Times.instant("time", entry.text("time"), site.location().zone());
    if (!Times.isPlausible(time)) {
      throw entry.refuse(
          "time", "lies before 1980 or after 2099. The logger's clock was probably not set.");
    }
    double value = entry.number("value");
    bySensor.computeIfAbsent(sensor, first -> new Arrivals()).add(time.toEpochMilli(), value, line);
  }
}

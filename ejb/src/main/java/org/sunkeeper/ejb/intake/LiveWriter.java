package org.sunkeeper.ejb.intake;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.FreshReadings;
import org.sunkeeper.persistence.readings.Readings;
import org.sunkeeper.persistence.readings.Tally;
import org.sunkeeper.persistence.schema.Locks;

/** Stores readings as a logger sends them. A bad entry costs only that entry. */
@ApplicationScoped
public class LiveWriter {
  @Inject Readings readings;
  @Inject FreshReadings fresh;
  @Inject Sites sites;
  @Inject Locks locks;

  @Transactional
  public Counts store(long siteId, List<JsonValue> entries, boolean replace) {
    locks.readingsOf(siteId);
    Tally tally = new Tally();
    read(sites.get(siteId), entries, tally)
        .forEach((sensor, values) -> readings.append(sensor, values, replace, tally.of(sensor)));
    return tally.counts();
  }

  /**
   * The quick way for the usual post. Empty, with nothing stored, if any reading needs a closer
   * look.
   */
  Optional<Counts> storeIfFresh(Site site, List<JsonValue> entries) {
    Tally tally = new Tally();
    Map<Sensor, Arrivals> bySensor = read(site, entries, tally);
    if (!bySensor.isEmpty() && !fresh.store(site, bySensor)) {
      return Optional.empty();
    }
    Counts refused = tally.counts();
    return Optional.of(
        new Counts(
            entries.size() - refused.rejected(), 0, 0, refused.rejected(), refused.problems()));
  }

  private static Map<Sensor, Arrivals> read(Site site, List<JsonValue> entries, Tally tally) {
    Map<String, Sensor> sensors =
        site.sensors().stream().collect(Collectors.toMap(Sensor::key, sensor -> sensor));
    ZoneId zone = site.location().zone();
    Map<Sensor, Arrivals> bySensor = new LinkedHashMap<>();
    for (int index = 0; index < entries.size(); index++) {
      try {
        add(sensors, zone, Fields.of(entries.get(index)), index + 1, bySensor);
      } catch (Refusal refusal) {
        tally.problems().reject(index + 1, 1, refusal::detail);
      }
    }
    return bySensor;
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

  private static void add(
      Map<String, Sensor> sensors,
      ZoneId zone,
      Fields entry,
      int line,
      Map<Sensor, Arrivals> bySensor) {
    String key = entry.text("sensor");
    Sensor sensor =
        Optional.ofNullable(sensors.get(key)).orElseThrow(() -> Refusal.notFound("sensor", key));
    Instant time = Times.instant("time", entry.text("time"), zone);
    if (!Times.isPlausible(time)) {
      throw entry.refuse(
          "time", "lies before 1980 or after 2099. The logger's clock was probably not set.");
    }
    double value = entry.number("value");
    bySensor.computeIfAbsent(sensor, first -> new Arrivals()).add(time.toEpochMilli(), value, line);
  }
}

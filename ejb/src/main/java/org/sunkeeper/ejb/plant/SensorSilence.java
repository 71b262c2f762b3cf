package org.sunkeeper.ejb.plant;

import java.time.Instant;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sunkeeper.analytics.alarms.Silence;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.SensorHabits;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;

/** Tells from their newest readings whether a site's sensors have gone silent, all or some. */
final class SensorSilence {
  /** What an inverter sends all day while it works. */
  private static final Set<Quantity> OF_AN_INVERTER =
      EnumSet.of(Quantity.AC_POWER, Quantity.DC_POWER, Quantity.DC_VOLTAGE, Quantity.DC_CURRENT);

  private final Site site;
  private final Map<Sensor, Instant> latest;
  private final Optional<Instant> newest;
  private final Optional<Map.Entry<Sensor, Instant>> newestOfInverters;

  SensorSilence(Site site, Map<Sensor, Instant> latest) {
    this.site = site;
    this.latest = latest;
    newest = latest.values().stream().max(Comparator.naturalOrder());
    newestOfInverters =
        latest.entrySet().stream()
            .filter(one -> OF_AN_INVERTER.contains(one.getKey().quantity()))
            .max(Map.Entry.comparingByValue());
  }

  boolean isWhole(Instant now) {
    return newest
        .filter(time -> Silence.isLong(site.location(), time, now, site.silentAfter()))
        .isPresent();
  }

  /** Beside another inverter that works, one day's sun is enough. */
  boolean lags(Sensor sensor) {
    Instant own = latest.get(sensor);
    if (own == null || mayBeQuiet(sensor)) {
      return false;
    }
    return Silence.isLong(site.location(), own, newest.orElseThrow(), site.silentAfter())
        || (OF_AN_INVERTER.contains(sensor.quantity())
            && newestOfInverters
                .filter(
                    other ->
                        !other.getKey().installation().equals(sensor.installation())
                            && Silence.spansADay(site.location(), own, other.getValue()))
                .isPresent());
  }

  /** A rain gauge may report only when it rains, and what need not change only when it does. */
  private static boolean mayBeQuiet(Sensor sensor) {
    return sensor.quantity().sampling() == Quantity.Sampling.EVENTS
        || sensor.quantity() == Quantity.POWER_LIMIT
        || sensor.quantity() == Quantity.STATUS_CODE
        || (sensor.habits().sends() == SensorHabits.Sends.CHANGES
            && sensor.quantity().course() == Quantity.Course.FREE);
  }
}

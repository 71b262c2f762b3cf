package org.sunkeeper.ejb.setup;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.iakovlev.timeshape.TimeZoneEngine;
import org.sunkeeper.analytics.plant.Place;

/** The time zone of a place, from OpenStreetMap's borders by way of Timeshape. */
final class Zones {
  /** It loads only the zones that lie wholly in a box, and the widest spans 60° of longitude. */
  private static final double[] BOX_DEGREES = {32, 70};

  private static final int REMEMBERED = 1000;
  private static final Map<Place, ZoneId> KNOWN = new HashMap<>();

  private Zones() {}

  static ZoneId at(Place place) {
    return at(List.of(place)).get(0);
  }

  /** One at a time, since the borders take much memory while they are loaded. */
  static synchronized List<ZoneId> at(List<Place> places) {
    Map<Place, ZoneId> found = new HashMap<>(KNOWN);
    for (double degrees : BOX_DEGREES) {
      for (Place place : places) {
        if (!found.containsKey(place)) {
          TimeZoneEngine engine =
              TimeZoneEngine.initialize(
                  Math.max(-90, place.latitude() - degrees),
                  Math.max(-180, place.longitude() - degrees),
                  Math.min(90, place.latitude() + degrees),
                  Math.min(180, place.longitude() + degrees),
                  false);
          places.forEach(
              one ->
                  engine
                      .query(one.latitude(), one.longitude())
                      .ifPresent(zone -> found.putIfAbsent(one, zone)));
        }
      }
    }
    List<ZoneId> zones =
        places.stream()
            .map(
                one ->
                    found.computeIfAbsent(
                        one,
                        atSea ->
                            ZoneId.ofOffset(
                                "UTC",
                                ZoneOffset.ofHours((int) Math.round(atSea.longitude() / 15)))))
            .toList();
    KNOWN.clear();
    KNOWN.putAll(found.size() <= REMEMBERED ? found : Map.of());
    return zones;
  }
}

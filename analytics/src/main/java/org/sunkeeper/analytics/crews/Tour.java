package org.sunkeeper.analytics.crews;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.plant.Place;

/**
 * A day's round trip from a base.
 *
 * @param order the indexes of its stops, in the order to visit them
 */
public record Tour(List<Integer> order, double km, double hours) {
  private static final double KM_PER_HOUR = 60;

  /** By cheapest insertion, farthest stop first, which is near the best for a day's few stops. */
  public static Tour of(Place base, List<Stop> stops) {
    double[] fromBaseKm = stops.stream().mapToDouble(stop -> base.roadKmTo(stop.place())).toArray();
    List<Integer> farthestFirst =
        IntStream.range(0, stops.size())
            .boxed()
            .sorted(
                Comparator.comparing((Integer stop) -> -fromBaseKm[stop])
                    .thenComparing(stop -> stops.get(stop).place().latitude()))
            .toList();
    List<Integer> order = new ArrayList<>();
    double km = 0;
    for (int stop : farthestFirst) {
      Place place = stops.get(stop).place();
      int best = 0;
      double leastKm = Double.POSITIVE_INFINITY;
      for (int at = 0; at <= order.size(); at++) {
        Place before = at == 0 ? base : stops.get(order.get(at - 1)).place();
        Place after = at == order.size() ? base : stops.get(order.get(at)).place();
        double addedKm = before.roadKmTo(place) + place.roadKmTo(after) - before.roadKmTo(after);
        if (addedKm < leastKm) {
          leastKm = addedKm;
          best = at;
        }
      }
      order.add(best, stop);
      km += leastKm;
    }
    return new Tour(order, km, km / KM_PER_HOUR + stops.stream().mapToDouble(Stop::hours).sum());
  }
}

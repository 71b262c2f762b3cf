package org.sunkeeper.analytics.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.readings.Amounts;

/** Finds the days on which production was logged as negative, as a grid meter sees it. */
@Internal
public final class Signs {
  /** Far more than an inverter draws while it waits, in hours at the rated power. */
  private static final double LEAST_HOURS = 0.25;

  private static final double MOST_POSITIVE_SHARE = 0.3;

  private Signs() {}

  /** From energy that has kept its sign. The doubts name no sensor. */
  public static List<SensorDoubt> reversed(Amounts signed, double ratedW, Location location) {
    if (Arrays.stream(signed.wh()).map(wh -> Math.min(0, wh)).sum() > -LEAST_HOURS * ratedW) {
      return List.of();
    }
    List<SensorDoubt> doubts = new ArrayList<>();
    IntStream.range(0, signed.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> location.dateOf(signed.startsMs()[i]), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(
            day -> {
              double[] byDay =
                  day.stream()
                      .filter(
                          i ->
                              signed.lengthMs(i) > 6 * 3_600_000L
                                  || SunDirection.at(
                                              location,
                                              (signed.startsMs()[i] + signed.endsMs()[i]) / 2)
                                          .up()
                                      > 0)
                      .mapToDouble(i -> signed.wh()[i])
                      .toArray();
              double negativeWh = -Arrays.stream(byDay).filter(wh -> wh < 0).sum();
              if (negativeWh > LEAST_HOURS * ratedW
                  && Arrays.stream(byDay).filter(wh -> wh > 0).sum()
                      < MOST_POSITIVE_SHARE * negativeWh) {
                doubts.add(
                    new SensorDoubt(
                        "",
                        SensorDoubt.Kind.REVERSED,
                        signed.startsMs()[day.get(0)],
                        signed.endsMs()[day.get(day.size() - 1)],
                        0));
              }
            });
    return doubts;
  }
}

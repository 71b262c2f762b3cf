package org.sunkeeper.analytics.heater;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;

/** A simulated heater of 160 kg and 2.5 m², and what its analysis finds. */
public final class Household {
  public static final Location PLACE = new Location(36, 114, ZoneId.of("Asia/Shanghai"));

  private Household() {}

  public static TankSimulator of(ToDoubleFunction<LocalDate> coefficient, long seed) {
    return new TankSimulator(PLACE, 160, 2.5, coefficient, seed);
  }

  public static List<HeaterDay> analysed(TankSimulator heater, Days days, int stepMinutes) {
    return analysed(heater.run(days.widenedBy(1), stepMinutes), days);
  }

  private static List<HeaterDay> analysed(HeaterDay.Readings all, Days days) {
    return days.dates()
        .map(
            date -> {
              UnaryOperator<Series> near =
                  series ->
                      series.between(
                          PLACE.startOf(date.minusDays(1)).toEpochMilli(),
                          PLACE.startOf(date.plusDays(2)).toEpochMilli());
              return HeaterDay.of(
                      date,
                      PLACE,
                      new HeaterDay.Readings(
                          near.apply(all.tankC()),
                          near.apply(all.airC()),
                          near.apply(all.irradianceWM2())),
                      160,
                      2.5)
                  .orElseThrow();
            })
        .toList();
  }

  /** Of each usable night, as a share of the truth. */
  public static double[] misses(TankSimulator heater, List<HeaterDay> days) {
    return days.stream()
        .filter(day -> day.night().usable())
        .mapToDouble(day -> Math.abs(day.night().value() / heater.trueCoefficient(day.date()) - 1))
        .toArray();
  }

  /** The first night on which a rise is pointed out, as if the days had come one by one. */
  public static Optional<LocalDate> firstAlarm(List<HeaterDay> days) {
    return IntStream.range(0, days.size())
        .filter(
            last -> LossTrend.of(days.subList(0, last + 1)).map(LossTrend::risenSince).isPresent())
        .mapToObj(last -> days.get(last).date())
        .findFirst();
  }
}

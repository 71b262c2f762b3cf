package org.sunkeeper.analytics.heater;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.IntFunction;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;

/** July 2017 of a home system. Its tank has two thermometers, and a third stands in for the air. */
public final class ControllerLog {
  /**
   * The file does not say where it is. Its clock and its sun suit central Europe in winter time.
   */
  public static final Location PLACE = new Location(48, 12, ZoneOffset.ofHours(1));

  private ControllerLog() {}

  public static List<Night> nights() {
    IntFunction<Series> column = SharedData.columns("heater/controller_log_1min.csv", PLACE.zone());
    Series tankC = Series.mean(List.of(column.apply(2), column.apply(3)));
    Series airC = column.apply(4);
    return new Days(LocalDate.of(2017, 7, 1), LocalDate.of(2017, 7, 30))
        .dates()
        .map(date -> Night.of(date, PLACE, tankC, airC).orElseThrow())
        .toList();
  }
}

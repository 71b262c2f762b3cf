package org.sunkeeper.analytics.faults;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Series;

/** A measured PV file, with the plant that it came from. */
public record MeasuredArray(PvPlant plant, PvSamples samples) {
  public static final ZoneId PACIFIC = ZoneId.of("Etc/GMT+8");

  /** The benchmark learns from the days before this, and is scored on the rest. */
  public static final long RTC_SPLIT_MS =
      LocalDate.of(2016, 12, 1).atStartOfDay(PACIFIC).toInstant().toEpochMilli();

  public static MeasuredArray rtc() {
    return read(
        "pv/rtc_15min.csv",
        new PvArray(10, 1, 290, 35, 180, OptionalDouble.empty()),
        new Location(36.03, -114.92, PACIFIC),
        List.of("power", "g_poa", "mod_temp"));
  }

  public static MeasuredArray eugene() {
    return read(
        "pv/eugene.csv",
        new PvArray(10, 1, 4.37, 44, 180, OptionalDouble.empty()),
        new Location(44.05, -123.07, PACIFIC),
        List.of("power", "irradiance", "mod_temp"));
  }

  /** Its one module, taken as 3 strings of 8 on one input. */
  public static MeasuredArray eugeneWithCurrent() {
    return read(
            "pv/eugene.csv",
            new PvArray(8, 3, 43.7, 44, 180, OptionalDouble.empty()),
            new Location(44.05, -123.07, PACIFIC),
            List.of("dcurrent", "irradiance", "mod_temp", "Voltageatmax"))
        .fromCurrent(3, 8);
  }

  public static MeasuredArray snow() {
    return read(
            "pv/snow_data.csv",
            new PvArray(18, 4, 37 * 7.9, 35, 225, OptionalDouble.empty()),
            new Location(42.44, -72.52, ZoneId.of("Etc/GMT+5")),
            List.of(
                "INV1 CB2 Current [A]", "POA [W/m²]", "Module Temp [C]", "INV1 CB2 Voltage [V]"))
        .fromCurrent(1, 1);
  }

  /** For a file whose current was read in the place of its power. */
  private MeasuredArray fromCurrent(int strings, int modules) {
    return new MeasuredArray(
        plant,
        ElectricalFaults.operatingAt(
            samples, i -> modules * samples.voltageV()[i], i -> strings * samples.powerW()[i]));
  }

  public static MeasuredArray serfWest() {
    return read(
        "pv/serf_west_15min.csv",
        new PvArray(10, 2, 300, 45, 180, OptionalDouble.empty()),
        new Location(39.74, -105.17, ZoneId.of("Etc/GMT+7")),
        List.of("dc_power__772", "poa_irradiance__771", "module_temp_1__781"));
  }

  private static MeasuredArray read(String file, PvArray array, Location at, List<String> columns) {
    List<String> lines = SharedData.lines(file);
    List<String> header = List.of(lines.get(0).split(","));
    List<Series> series = new ArrayList<>();
    for (String column : columns) {
      Arrivals values = new Arrivals();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(",", -1);
        String cell = cells[header.indexOf(column)];
        if (!cell.isEmpty() && !cell.equals("NA")) {
          LocalDateTime time =
              LocalDateTime.parse(
                  cells[0], DateTimeFormatter.ofPattern("[uuuu-MM-dd HH:mm:ss][M/d/uuuu H:mm]"));
          values.add(
              time.atZone(at.zone()).toInstant().toEpochMilli(), Double.parseDouble(cell), 0);
        }
      }
      series.add(values.toSeries());
    }
    return new MeasuredArray(
        new PvPlant(array, at, false),
        PvSamples.align(
            series.get(0),
            series.get(1),
            series.get(2),
            Series.EMPTY,
            series.size() > 3 ? series.get(3) : Series.EMPTY));
  }

  public MeasuredArray withoutTemperature() {
    return new MeasuredArray(plant, Injection.withoutTemperature(samples));
  }

  /** The same series, taken as another layout of the same rated power. */
  public MeasuredArray asLayout(int strings, int modulesPerString) {
    PvArray old = plant.array();
    PvArray array =
        new PvArray(
            modulesPerString,
            strings,
            old.ratedPowerW() / strings / modulesPerString,
            old.tilt(),
            old.azimuth(),
            old.inverterLimitW());
    return new MeasuredArray(new PvPlant(array, plant.location(), false), samples);
  }
}

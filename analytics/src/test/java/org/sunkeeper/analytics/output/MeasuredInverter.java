package org.sunkeeper.analytics.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPInputStream;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.quality.IdleCurrent;
import org.sunkeeper.analytics.quality.Quality;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;

/**
 * An inverter of a measured plant with AC power, DC voltage and current, into which errors are
 * injected.
 */
record MeasuredInverter(
    Location location,
    PvArray array,
    Series acW,
    Series voltageV,
    Series currentA,
    Series lightWm2) {
  private static final Map<String, List<String[]>> FILES = new ConcurrentHashMap<>();

  static MeasuredInverter madrid(int number, double ratedW) {
    return of(
        "madrid2019",
        new Location(40.405, -3.7, ZoneId.of("Europe/Madrid")),
        new PvArray(1, 1, ratedW, number == 4 ? 10 : 30, 170, OptionalDouble.empty()),
        number,
        number == 4 ? "poa10" : "poa");
  }

  static MeasuredInverter henderson(int number) {
    return of(
        "henderson",
        new Location(36.033, -114.9516, ZoneId.of("America/Los_Angeles")),
        new PvArray(1, 1, number == 5 ? 3900 : 5060, 5, 180, OptionalDouble.empty()),
        number,
        "none");
  }

  private static MeasuredInverter of(
      String plant, Location location, PvArray array, int number, String light) {
    List<String[]> rows = FILES.computeIfAbsent(plant, MeasuredInverter::rows);
    return new MeasuredInverter(
        location,
        array,
        column(rows, "p" + number),
        column(rows, "v" + number),
        column(rows, "i" + number),
        column(rows, light));
  }

  private static List<String[]> rows(String plant) {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(SharedData.file("plants/" + plant + ".csv.gz")))) {
      return new String(in.readAllBytes(), UTF_8).lines().map(line -> line.split(",", -1)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Series column(List<String[]> rows, String title) {
    int at = List.of(rows.get(0)).indexOf(title);
    List<String[]> filled =
        rows.stream().skip(1).filter(row -> at > 0 && !row[at].isEmpty()).toList();
    return new Series(
        filled.stream()
            .mapToLong(row -> OffsetDateTime.parse(row[0]).toInstant().toEpochMilli())
            .toArray(),
        filled.stream().mapToDouble(row -> Double.parseDouble(row[at])).toArray());
  }

  MeasuredInverter withCurrent(Series other) {
    return new MeasuredInverter(location, array, acW, voltageV, other, lightWm2);
  }

  MeasuredInverter withAc(Series other) {
    return new MeasuredInverter(location, array, other, voltageV, currentA, lightWm2);
  }

  MeasuredInverter withLight(Series other) {
    return new MeasuredInverter(location, array, acW, voltageV, currentA, other);
  }

  /** Its error grows evenly over some days, and then stays. */
  Series drifting(Series series, LocalDate from, int days, double error) {
    double[] values = series.values().clone();
    Arrays.setAll(
        values,
        i ->
            values[i]
                * (1
                    + error
                        * Math.max(
                            0,
                            Math.min(1, (series.timesMs()[i] - startMs(from)) / (days * 864e5)))));
    return new Series(series.timesMs(), values);
  }

  long startMs(LocalDate date) {
    return location.startOf(date).toEpochMilli();
  }

  OutputAccount account(Days days) {
    return new OutputAccount(
        array,
        location,
        false,
        days,
        List.of(
            new OutputSensor.Power(
                "ac", Source.AC_POWER, 0, usable(acW, Quantity.AC_POWER, days), 0),
            new OutputSensor.Power(
                "current",
                Source.DC_PRODUCT,
                0,
                IdleCurrent.asZero(usable(currentA, Quantity.DC_CURRENT, days)).times(voltageV),
                0)),
        usable(lightWm2, Quantity.POA_IRRADIANCE, days));
  }

  Series usable(Series series, Quantity quantity, Days days) {
    return Quality.of(
            series.between(startMs(days.first()), startMs(days.last().plusDays(1))),
            quantity,
            quantity.units().get(0),
            location,
            quantity.isOutput() ? array.ratedPowerW() : Double.NaN,
            timeMs -> false)
        .usable();
  }
}

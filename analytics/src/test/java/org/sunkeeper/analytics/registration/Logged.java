package org.sunkeeper.analytics.registration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.faults.MeasuredArray;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;

/** An array of a measured plant, with its power and one irradiance sensor, as registered. */
record Logged(
    String name, PvArray array, Location location, Series powerW, Series lightWm2, boolean ghi) {
  private static final Map<String, List<Logged>> READ = new ConcurrentHashMap<>();

  static Logged of(String plant) {
    return arraysOf(plant).get(0);
  }

  static List<Logged> arraysOf(String plant) {
    return READ.computeIfAbsent(
        plant,
        name ->
            switch (name) {
              case "rtc" -> List.of(of(name, MeasuredArray.rtc()));
              case "eugene" -> List.of(of(name, MeasuredArray.eugene()));
              default -> read(name);
            });
  }

  Logged facing(double tilt, double azimuth) {
    return with(array.modulePowerW(), tilt, azimuth);
  }

  Logged rated(double factor) {
    return with(array.modulePowerW() * factor, array.tilt(), array.azimuth());
  }

  private Logged with(double modulePowerW, double tilt, double azimuth) {
    PvArray other =
        new PvArray(
            array.modulesPerString(),
            array.strings(),
            modulePowerW,
            tilt,
            azimuth,
            array.inverterLimitW());
    return new Logged(name, other, location, powerW, lightWm2, ghi);
  }

  Logged withLight(Series wm2, boolean horizontal) {
    return new Logged(name, array, location, powerW, wm2, horizontal);
  }

  /** Its light times a factor that depends on the share of its history that has passed. */
  Logged withLightTimes(DoubleUnaryOperator factor) {
    double[] wm2 = lightWm2.values().clone();
    Arrays.setAll(wm2, i -> wm2[i] * factor.applyAsDouble((double) i / wm2.length));
    return withLight(new Series(lightWm2.timesMs(), wm2), ghi);
  }

  /** With a clock that is late on some days. */
  Logged late(int hours, Predicate<LocalDate> on) {
    UnaryOperator<Series> moved =
        series -> {
          Arrivals all = new Arrivals();
          long lastMs = 0;
          for (int i = 0; i < series.size(); i++) {
            long timeMs = series.timesMs()[i];
            timeMs += on.test(location.dateOf(timeMs)) ? hours * 3_600_000L : 0;
            if (timeMs > lastMs) {
              all.add(timeMs, series.values()[i], 0);
              lastMs = timeMs;
            }
          }
          return all.toSeries();
        };
    return new Logged(name, array, location, moved.apply(powerW), moved.apply(lightWm2), ghi);
  }

  Days days() {
    return new Days(
        location.dateOf(powerW.timesMs()[0]), location.dateOf(powerW.timesMs()[powerW.size() - 1]));
  }

  Registration check() {
    return check(days());
  }

  /** As the product does when these days have arrived. */
  Registration check(Days arrived) {
    Days days = CheckedDays.of(arrived);
    long fromMs =
        location.startOf(Collections.max(List.of(arrived.first(), days.first()))).toEpochMilli();
    long toMs = location.startOf(days.last().plusDays(1)).toEpochMilli();
    UnaryOperator<Series> read =
        series -> series.between(fromMs, toMs).meansOver(Registration.RESOLUTION.toMillis());
    return Registration.of(
        array,
        location,
        read.apply(powerW),
        List.of(new Light("sun", ghi, read.apply(lightWm2))),
        List.of());
  }

  private static Logged of(String name, MeasuredArray measured) {
    PvSamples samples = measured.samples();
    return new Logged(
        name,
        measured.plant().array(),
        measured.plant().location(),
        new Series(samples.timesMs(), samples.powerW()),
        new Series(samples.timesMs(), samples.irradianceWm2()),
        false);
  }

  private static List<Logged> read(String plant) {
    String document = String.join("", SharedData.lines("plants/" + plant + ".json"));
    Map<String, String> site = fields(document.substring(0, document.indexOf("\"installations")));
    List<Map<String, String>> parts =
        Pattern.compile("\\{[^{}]*}")
            .matcher(document)
            .results()
            .map(one -> fields(one.group()))
            .toList();
    Location location =
        new Location(
            number(site, "latitude"), number(site, "longitude"), ZoneId.of(site.get("zone")));
    Map<String, Series> columns = columns(plant);
    List<Logged> arrays = new ArrayList<>();
    for (Map<String, String> array :
        parts.stream().filter(one -> one.containsKey("tilt")).toList()) {
      String key = array.get("key");
      Map<String, String> power = sensor(parts, key, ".C_POWER").orElseThrow();
      Optional<Map<String, String>> light = sensor(parts, key, "POA_IRRADIANCE|GHI");
      double toW = Map.of("W", 1.0, "kW", 1e3, "MW", 1e6).get(power.get("unit"));
      arrays.add(
          new Logged(
              plant + " " + key,
              new PvArray(
                  (int) number(array, "modulesPerString"),
                  (int) number(array, "strings"),
                  number(array, "modulePowerW"),
                  number(array, "tilt"),
                  number(array, "azimuth"),
                  OptionalDouble.empty()),
              location,
              columns.get(power.get("key")).map(value -> value * toW),
              light.map(one -> columns.get(one.get("key"))).orElse(Series.EMPTY),
              light.filter(one -> one.get("quantity").equals("GHI")).isPresent()));
    }
    return arrays;
  }

  /** The array's own before the site's. */
  private static Optional<Map<String, String>> sensor(
      List<Map<String, String>> parts, String array, String quantity) {
    return parts.stream()
        .filter(one -> one.getOrDefault("quantity", "").matches(quantity))
        .filter(one -> one.getOrDefault("installation", array).equals(array))
        .min(Comparator.comparing(one -> !one.containsKey("installation")));
  }

  private static Map<String, String> fields(String json) {
    return Pattern.compile("\"(\\w+)\":\\s*\"?([^\",}]*)")
        .matcher(json)
        .results()
        .collect(Collectors.toMap(one -> one.group(1), one -> one.group(2)));
  }

  private static double number(Map<String, String> fields, String name) {
    return Double.parseDouble(fields.get(name));
  }

  private static Map<String, Series> columns(String plant) {
    List<String[]> rows;
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(SharedData.file("plants/" + plant + ".csv.gz")))) {
      rows = new String(in.readAllBytes(), UTF_8).lines().map(row -> row.split(",", -1)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String[]> body = rows.subList(1, rows.size());
    long[] timesMs =
        body.stream()
            .mapToLong(row -> OffsetDateTime.parse(row[0]).toEpochSecond() * 1000)
            .toArray();
    return IntStream.range(1, rows.get(0).length)
        .boxed()
        .collect(
            Collectors.toMap(
                at -> rows.get(0)[at],
                at ->
                    new Series(
                            timesMs,
                            body.stream()
                                .mapToDouble(
                                    row ->
                                        row[at].isEmpty()
                                            ? Double.NaN
                                            : Double.parseDouble(row[at]))
                                .toArray())
                        .usable()));
  }
}

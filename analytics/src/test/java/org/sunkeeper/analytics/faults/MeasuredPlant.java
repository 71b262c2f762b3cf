package org.sunkeeper.analytics.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.Transposition;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.analytics.quality.Quality;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Series;

/** One of the ordinary measured plants, with its sensors checked as the product checks them. */
record MeasuredPlant(
    Location location,
    List<Map<String, String>> installations,
    List<Map<String, String>> sensors,
    Map<String, Series> columns) {

  /** An array, and the key of the sensor that gives its light, which is empty if there is none. */
  record Array(String key, PvPlant plant, PvSamples samples, String light, boolean inPlane) {}

  static MeasuredPlant read(String name) {
    Map<String, List<Map<String, String>>> document =
        document(SharedData.file("plants/" + name + ".json"));
    Map<String, String> site = document.get("").get(0);
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(
                    Files.newInputStream(SharedData.file("plants/" + name + ".csv.gz"))),
                UTF_8))) {
      String[] header = lines.readLine().split(",");
      Map<String, Arrivals> values = new HashMap<>();
      lines
          .lines()
          .map(line -> line.split(",", -1))
          .forEach(
              cells -> {
                long timeMs = OffsetDateTime.parse(cells[0]).toInstant().toEpochMilli();
                IntStream.range(1, cells.length)
                    .filter(at -> !cells[at].isEmpty())
                    .forEach(
                        at ->
                            values
                                .computeIfAbsent(header[at], key -> new Arrivals())
                                .add(timeMs, Double.parseDouble(cells[at]), 0));
              });
      return new MeasuredPlant(
          new Location(
              number(site, "latitude"), number(site, "longitude"), ZoneId.of(site.get("zone"))),
          document.get("installations"),
          document.get("sensors"),
          values.entrySet().stream()
              .collect(
                  Collectors.toMap(Map.Entry::getKey, column -> column.getValue().toSeries())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The objects of each list, and the site's own fields under the empty name. */
  private static Map<String, List<Map<String, String>>> document(Path file) {
    Map<String, List<Map<String, String>>> lists = new HashMap<>();
    String list = "";
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
          list = token == JsonToken.START_ARRAY ? json.currentName() : "";
        } else if (token == JsonToken.START_OBJECT) {
          lists.computeIfAbsent(list, key -> new ArrayList<>()).add(new HashMap<>());
        } else if (token.isScalarValue()) {
          lists.get(list).get(lists.get(list).size() - 1).put(json.currentName(), json.getText());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lists;
  }

  private static double number(Map<String, String> fields, String name) {
    return Double.parseDouble(fields.get(name));
  }

  long at(String date) {
    return location.startOf(LocalDate.parse(date)).toEpochMilli();
  }

  MeasuredPlant between(long fromMs, long toMs) {
    return changed((key, series) -> series.between(fromMs, toMs));
  }

  /** With a fault injected into some columns: a new value for each time and old value. */
  MeasuredPlant injected(Set<String> keys, ToDoubleBiFunction<Long, Double> fault) {
    return changed(
        (key, series) ->
            !keys.contains(key)
                ? series
                : new Series(
                    series.timesMs(),
                    IntStream.range(0, series.size())
                        .mapToDouble(
                            i -> fault.applyAsDouble(series.timesMs()[i], series.values()[i]))
                        .toArray()));
  }

  /** The columns of an array's power and current. */
  Set<String> outputOf(String array) {
    return sensors.stream()
        .filter(
            sensor ->
                array.equals(sensor.get("installation"))
                    && sensor.get("quantity").matches(".*(POWER|CURRENT)"))
        .map(sensor -> sensor.get("key"))
        .collect(Collectors.toSet());
  }

  /** Without the sensors whose quantity matches, or that belong to an installation that does. */
  MeasuredPlant without(String pattern) {
    return new MeasuredPlant(
        location,
        installations.stream().filter(one -> !one.get("key").matches(pattern)).toList(),
        sensors.stream().filter(sensor -> !sensor.get("quantity").matches(pattern)).toList(),
        columns);
  }

  private MeasuredPlant changed(BiFunction<String, Series, Series> change) {
    return new MeasuredPlant(
        location,
        installations,
        sensors,
        columns.entrySet().stream()
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey,
                    column -> change.apply(column.getKey(), column.getValue()))));
  }

  List<Array> arrays() {
    Map<String, Series> checked = new HashMap<>();
    return installations.stream()
        .map(
            fields ->
                array(
                    fields,
                    sensor -> checked.computeIfAbsent(sensor.get("key"), key -> usable(sensor))))
        .toList();
  }

  private Series usable(Map<String, String> sensor) {
    Quantity quantity = Quantity.valueOf(sensor.get("quantity"));
    Unit unit =
        quantity.units().stream()
            .filter(
                one -> one.symbol().replace("²", "2").replace("°", "").equals(sensor.get("unit")))
            .findFirst()
            .orElseThrow();
    return Quality.of(columns.get(sensor.get("key")), quantity, unit, location).usable();
  }

  private List<Map<String, String>> sensorsOf(String array, String quantity) {
    Function<String, List<Map<String, String>>> of =
        owner ->
            sensors.stream()
                .filter(
                    sensor ->
                        sensor.get("quantity").equals(quantity)
                            && sensor.getOrDefault("installation", "").equals(owner))
                .toList();
    return of.apply(array).isEmpty() ? of.apply("") : of.apply(array);
  }

  private Array array(Map<String, String> fields, Function<Map<String, String>, Series> usable) {
    String key = fields.get("key");
    Function<String, List<Series>> each =
        quantity -> sensorsOf(key, quantity).stream().map(usable).toList();
    Function<String, Series> mean = quantity -> Series.mean(each.apply(quantity));
    Function<String, OptionalDouble> optional =
        name ->
            fields.containsKey(name)
                ? OptionalDouble.of(number(fields, name))
                : OptionalDouble.empty();
    PvArray array =
        new PvArray(
            (int) number(fields, "modulesPerString"),
            (int) number(fields, "strings"),
            number(fields, "modulePowerW"),
            number(fields, "tilt"),
            number(fields, "azimuth"),
            optional.apply("inverterLimitW"));
    List<Series> amperes = each.apply("DC_CURRENT");
    Series productW =
        Series.sum(
            IntStream.range(0, amperes.size())
                .mapToObj(at -> amperes.get(at).times(each.apply("DC_VOLTAGE").get(at)))
                .toList());
    Series currentA = Series.sum(amperes);
    Series voltageV =
        amperes.size() < 2
            ? mean.apply("DC_VOLTAGE")
            : productW.times(currentA.map(value -> 1 / value));
    Series powerW =
        Stream.of(mean.apply("DC_POWER"), productW, mean.apply("AC_POWER"))
            .filter(one -> one.size() > 0)
            .findFirst()
            .orElse(Series.EMPTY);
    boolean inPlane = !sensorsOf(key, "POA_IRRADIANCE").isEmpty();
    PvSamples samples =
        PvSamples.align(
            powerW,
            inPlane
                ? mean.apply("POA_IRRADIANCE")
                : Transposition.onPlane(mean.apply("GHI"), location, array.normal()),
            mean.apply("MODULE_TEMPERATURE"),
            mean.apply("AIR_TEMPERATURE"),
            voltageV);
    return new Array(
        key,
        new PvPlant(
            array,
            location,
            amperes.isEmpty() && sensorsOf(key, "DC_POWER").isEmpty(),
            new Datasheet(optional.apply("moduleVmpV"), Datasheet.USUAL.powerPerK())),
        samples.withElectrical(samples.voltageV(), currentA.at(samples.timesMs())),
        sensorsOf(key, inPlane ? "POA_IRRADIANCE" : "GHI").stream()
            .map(sensor -> sensor.get("key"))
            .findFirst()
            .orElse(""),
        inPlane);
  }
}

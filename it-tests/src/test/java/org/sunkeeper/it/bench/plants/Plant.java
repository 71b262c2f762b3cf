package org.sunkeeper.it.bench.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.solar.SunPosition;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.it.rig.TestSite;

/** One of the measured plants: its site document, its readings and its labels. */
record Plant(String name, JsonObject document, PlantReadings readings, List<Label> labels) {
  static final Set<String> POWER = Set.of("AC_POWER", "DC_POWER");
  static final Set<String> IRRADIANCE = Set.of("POA_IRRADIANCE", "GHI");

  /** The slowest come first, so that the two workers end together. */
  private static final List<String> NAMES =
      List.of(
          "madrid2019",
          "india1",
          "henderson",
          "reunion",
          "golden",
          "hebei0",
          "hk_tower",
          "tracker",
          "utility",
          "ca_home");

  private static final double DAYLIGHT_ZENITH_DEGREES = 80;

  /** Those that the property sunkeeper.plants names, or else all. */
  static List<Plant> chosen() {
    String names = System.getProperty("sunkeeper.plants", String.join(",", NAMES));
    assertThat(names.split(",")).as("sunkeeper.plants").isSubsetOf(NAMES);
    return Arrays.stream(names.split(",")).map(Plant::read).toList();
  }

  private static Plant read(String name) {
    return new Plant(
        name,
        asBuilt(
            name, JsonText.object(String.join("\n", SharedData.lines("plants/" + name + ".json")))),
        PlantReadings.read(SharedData.file("plants/" + name + ".csv.gz")),
        Label.of(name));
  }

  /**
   * The documents give one fixed plane each. With sunkeeper.onePlane they are taken as they are.
   */
  private static JsonObject asBuilt(String name, JsonObject document) {
    JsonObject more =
        JsonText.object(
            Boolean.getBoolean("sunkeeper.onePlane")
                ? "{}"
                : switch (name) {
                  case "tracker" -> "{\"tracker\": {\"maxAngle\": 55}}";
                  case "reunion" ->
                      "{\"planes\": [{\"tilt\": 9, \"azimuth\": 194, \"strings\": 7}, {\"tilt\": 9,"
                          + " \"azimuth\": 14, \"strings\": 6}]}";
                  default -> "{}";
                });
    return JSON.createObjectBuilder(document)
        .add(
            "installations",
            JSON.createArrayBuilder(
                document
                    .getJsonArray("installations")
                    .getValuesAs(
                        (JsonObject array) ->
                            JSON.createObjectBuilder(array)
                                .addAll(JSON.createObjectBuilder(more))
                                .build())))
        .build();
  }

  Plant with(PlantReadings other) {
    return new Plant(name, document, other, labels);
  }

  Plant within(Span span) {
    return with(readings.within(span));
  }

  Plant registeringAs(String quantity, String wrongQuantity) {
    return new Plant(
        name,
        JsonText.object(document.toString().replace(quantity, wrongQuantity)),
        readings,
        labels);
  }

  Plant without(Set<String> quantities) {
    List<JsonObject> kept =
        parts("sensors").filter(one -> !quantities.contains(one.getString("quantity"))).toList();
    return new Plant(
        name,
        JSON.createObjectBuilder(document).add("sensors", JSON.createArrayBuilder(kept)).build(),
        readings,
        labels);
  }

  ZoneId zone() {
    return ZoneId.of(document.getString("zone"));
  }

  List<String> arrays() {
    return keys(parts("installations"));
  }

  List<String> sensors() {
    return keys(parts("sensors"));
  }

  List<String> sensors(Set<String> quantities) {
    return keys(parts("sensors").filter(one -> quantities.contains(one.getString("quantity"))));
  }

  /** An array's own sensors of these quantities, or else the site's. */
  List<String> sensorsOf(String array, Set<String> quantities) {
    Map<String, List<JsonObject>> byOwner =
        parts("sensors")
            .filter(one -> quantities.contains(one.getString("quantity")))
            .collect(Collectors.groupingBy(one -> one.getString("installation", "")));
    return keys(byOwner.getOrDefault(array, byOwner.getOrDefault("", List.of())).stream());
  }

  /** An array's power at the times when the sun is at least 10° high. */
  NavigableMap<Instant, Double> daylight(String array) {
    NavigableMap<Instant, Double> power = readings.of(sensorsOf(array, POWER).get(0));
    double latitude = TestSite.number(document, "latitude");
    double longitude = TestSite.number(document, "longitude");
    power
        .keySet()
        .removeIf(
            time ->
                SunPosition.at(latitude, longitude, time.toEpochMilli()).zenithDegrees()
                    > DAYLIGHT_ZENITH_DEGREES);
    return power;
  }

  /** The days on which an array has a power reading in daylight. */
  Set<LocalDate> daysWithPower(String array) {
    return daylight(array).keySet().stream().map(this::dateOf).collect(Collectors.toSet());
  }

  List<Label> events() {
    return labels.stream().filter(Label::isEvent).toList();
  }

  boolean hasEvent(String array, Span span) {
    return events().stream()
        .anyMatch(one -> one.array().equals(array) && one.span().overlaps(span));
  }

  LocalDate firstDay() {
    return dateOf(readings.rows().firstKey());
  }

  LocalDate lastDay() {
    return dateOf(readings.rows().lastKey());
  }

  Stream<LocalDate> dates() {
    return firstDay().datesUntil(lastDay().plusDays(1));
  }

  Stream<LocalDate> datesOf(Span span) {
    return dateOf(span.start()).datesUntil(dateOf(span.end().minusMillis(1)).plusDays(1));
  }

  LocalDate dateOf(Instant time) {
    return LocalDate.ofInstant(time, zone());
  }

  Span days(LocalDate first, int count) {
    return new Span(
        first.atStartOfDay(zone()).toInstant(),
        first.plusDays(count).atStartOfDay(zone()).toInstant());
  }

  private Stream<JsonObject> parts(String list) {
    return document.getJsonArray(list).getValuesAs(JsonObject.class).stream();
  }

  private static List<String> keys(Stream<JsonObject> parts) {
    return parts.map(one -> one.getString("key")).toList();
  }
}

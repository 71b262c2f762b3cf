package org.sunkeeper.ejb.faults;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Plane;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Stamping;
import org.sunkeeper.analytics.registration.ClockError;
import org.sunkeeper.analytics.registration.Misplaced;
import org.sunkeeper.analytics.registration.Registration;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.persistence.plant.Installation;

/**
 * An array's last check, as it is stored.
 *
 * @param settings all that it was made with
 */
record RegistrationCheck(String settings, Days days, Registration found) {

  /** Empty before its first. */
  static Optional<RegistrationCheck> of(Installation array) {
    return Optional.of(JsonText.object(array.registrationCheck()))
        .filter(stored -> !stored.isEmpty())
        .map(RegistrationCheck::read);
  }

  /** Empty too from an edit until the next analysis, so that no mend is applied twice. */
  static Optional<RegistrationCheck> current(Installation array) {
    return of(array).filter(check -> check.settings.equals(settingsOf(array)));
  }

  static String settingsOf(Installation array) {
    PvArray nameplate = PvArrays.nameplate(array);
    Location location = array.site().location();
    return Stream.concat(
            Stream.of(
                    nameplate.ratedPowerW(),
                    nameplate.tilt(),
                    nameplate.azimuth(),
                    location.latitude(),
                    location.longitude(),
                    location.zone()
                        + (nameplate.isOnePlane() ? "" : nameplate.mounting().toString()))
                .map(String::valueOf),
            PvArrayKind.DESCRIPTION.sensorMeanings(array))
        .collect(Collectors.joining(" "));
  }

  void storeIn(Installation array) {
    JsonObjectBuilder out =
        write(days).add("settings", settings).add("shape", found.shape().name());
    found.plane().ifPresent(plane -> out.add("plane", write(plane)));
    found.ratedW().ifPresent(ratedW -> out.add("ratedW", ratedW));
    found.clock().ifPresent(clock -> out.add("clock", write(clock)));
    found.stamping().ifPresent(stamping -> out.add("stamping", stamping.name()));
    JsonArrayBuilder sensors = JSON.createArrayBuilder();
    for (Misplaced one : found.misplaced()) {
      sensors.add(
          write(one.plane())
              .add("sensor", one.sensor())
              .add("lies", one.lies().name())
              .add("sinceMs", one.sinceMs()));
    }
    array.noteRegistrationCheck(out.add("misplaced", sensors).build().toString());
  }

  private static JsonObjectBuilder write(Days days) {
    return JSON.createObjectBuilder()
        .add("first", days.first().toString())
        .add("last", days.last().toString());
  }

  private static JsonObjectBuilder write(Plane plane) {
    return JSON.createObjectBuilder().add("tilt", plane.tilt()).add("azimuth", plane.azimuth());
  }

  private static JsonObjectBuilder write(ClockError clock) {
    JsonObjectBuilder out = write(clock.days()).add("hoursLate", clock.hoursLate());
    clock.zone().ifPresent(zone -> out.add("zone", zone.getId()));
    return out;
  }

  private static RegistrationCheck read(JsonObject stored) {
    return new RegistrationCheck(
        stored.getString("settings"),
        days(stored),
        new Registration(
            Registration.Shape.valueOf(stored.getString("shape")),
            Optional.ofNullable(stored.getJsonObject("plane")).map(RegistrationCheck::plane),
            stored.containsKey("ratedW")
                ? OptionalDouble.of(number(stored, "ratedW"))
                : OptionalDouble.empty(),
            Optional.ofNullable(stored.getJsonObject("clock"))
                .map(
                    clock ->
                        new ClockError(
                            days(clock),
                            number(clock, "hoursLate"),
                            text(clock, "zone").map(ZoneId::of))),
            text(stored, "stamping").map(Stamping::valueOf),
            stored.getJsonArray("misplaced").getValuesAs(JsonObject.class).stream()
                .map(
                    one ->
                        new Misplaced(
                            one.getString("sensor"),
                            Misplaced.Lies.valueOf(one.getString("lies")),
                            plane(one),
                            one.getJsonNumber("sinceMs").longValue()))
                .toList()));
  }

  private static Days days(JsonObject stored) {
    return new Days(
        LocalDate.parse(stored.getString("first")), LocalDate.parse(stored.getString("last")));
  }

  private static Plane plane(JsonObject stored) {
    return new Plane(number(stored, "tilt"), number(stored, "azimuth"));
  }

  private static double number(JsonObject stored, String name) {
    return stored.getJsonNumber(name).doubleValue();
  }

  private static Optional<String> text(JsonObject stored, String name) {
    return Optional.ofNullable(stored.getJsonString(name)).map(JsonString::getString);
  }
}

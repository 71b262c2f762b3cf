package org.sunkeeper.ejb.plant;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sunkeeper.analytics.formats.DateOrder;
import org.sunkeeper.analytics.formats.DecimalMark;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.SensorHabits;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.readings.Stamping;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.Times;

/** Reads and writes the site document, for routes, forms and sheets. It touches no stored data. */
@Dependent
public class SiteDocuments implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Bundle TEXTS = Bundle.beside(SiteDocuments.class);
  private static final int MOST_WARNINGS = 50;

  /** An answer has these, and may be sent back as it is. */
  private static final List<String> ANSWERED = List.of("key", "simulated", "warnings");

  @Inject Kinds kinds;

  private enum Standing {
    ACTIVE,
    ARCHIVED
  }

  public Request<SiteSpec> request(JsonValue document) {
    return Request.of(document, this::read);
  }

  private SiteSpec read(Fields given) {
    Fields fields = given.noting();
    ANSWERED.forEach(fields::mentions);
    return new SiteSpec(
        fields.text("name"),
        location(fields),
        currency(fields),
        fields.number("pricePerKwh", 0, 1_000_000),
        fields.has("silentAfterHours")
            ? Optional.of(fields.wholeNumber("silentAfterHours", 1, 8760))
            : Optional.empty(),
        fields.has("status")
            ? Optional.of(fields.choice("status", Standing.class) == Standing.ARCHIVED)
            : Optional.empty(),
        remembered(fields, "dateOrder", DateOrder.class),
        remembered(fields, "decimalMark", DecimalMark.class),
        each(fields.objects("installations"), this::installation),
        each(fields.objects("sensors"), SiteDocuments::sensor),
        fields.unread().limit(MOST_WARNINGS + 1).toList());
  }

  public static Place place(Fields fields) {
    return new Place(fields.number("latitude", -90, 90), fields.number("longitude", -180, 180));
  }

  private static Location location(Fields fields) {
    Place place = place(fields);
    return new Location(
        place.latitude(), place.longitude(), Times.zone("zone", fields.text("zone")));
  }

  private static String currency(Fields fields) {
    try {
      return Currency.getInstance(fields.text("currency").toUpperCase(Locale.ROOT))
          .getCurrencyCode();
    } catch (IllegalArgumentException e) {
      throw fields.refuse("currency", TEXTS.text("refusal.currency"));
    }
  }

  private static <T extends Enum<T>> Optional<String> remembered(
      Fields fields, String name, Class<T> type) {
    return fields.mentions(name)
        ? Optional.of(fields.has(name) ? fields.choice(name, type).name() : "")
        : Optional.empty();
  }

  private static <T> List<T> each(List<Fields> items, Function<Fields, T> reader) {
    Set<String> keys = new HashSet<>();
    List<T> read = new ArrayList<>();
    for (Fields item : items) {
      if (!keys.add(item.key("key"))) {
        throw item.refuse("key", TEXTS.text("refusal.keyTwice"));
      }
      read.add(reader.apply(item));
    }
    return read;
  }

  private SiteSpec.InstallationSpec installation(Fields fields) {
    String key = fields.key("key");
    InstallationKind kind =
        kinds.named(fields.text("type")).orElseThrow(() -> fields.notOneOf("type", kinds.types()));
    String specification = kind.specification(fields).toString();
    return new SiteSpec.InstallationSpec(
        key, fields.optionalText("name").orElse(key), kind.type(), specification);
  }

  private static SiteSpec.SensorSpec sensor(Fields fields) {
    String key = fields.key("key");
    Quantity quantity = fields.choice("quantity", Quantity.class);
    Unit unit =
        quantity
            .unit(fields.text("unit"))
            .orElseThrow(
                () -> fields.notOneOf("unit", quantity.units().stream().map(Unit::symbol)));
    if (fields.has("device") != fields.has("deviceColumn")) {
      throw fields.has("device")
          ? fields.refuse("deviceColumn", TEXTS.text("refusal.needsDeviceColumn"))
          : fields.refuse("device", TEXTS.text("refusal.needsDevice"));
    }
    return new SiteSpec.SensorSpec(
        key,
        fields.optionalText("installation"),
        quantity,
        unit,
        new FileColumn(
            fields.optionalText("column").orElse(key),
            fields.optionalText("deviceColumn").orElse(""),
            fields.optionalText("device").orElse("")),
        fields.has("stamp") ? fields.choice("stamp", Stamping.class) : Stamping.INSTANT,
        habits(fields, quantity));
  }

  private static SensorHabits habits(Fields fields, Quantity quantity) {
    double factor = fields.optionalNumber("factor", -1e9, 1e9).orElse(1);
    if (factor == 0) {
      throw fields.refuse("factor", TEXTS.text("refusal.zeroFactor"));
    }
    if (fields.has("wrapsAt") && quantity.course() != Quantity.Course.POWER) {
      throw fields.refuse("wrapsAt", TEXTS.text("refusal.wrapsOfPower"));
    }
    return new SensorHabits(
        factor,
        fields.has("sends")
            ? fields.choice("sends", SensorHabits.Sends.class)
            : SensorHabits.Sends.PERIODIC,
        fields.optionalNumber("wrapsAt", 0, 1e10).orElse(0));
  }

  public static JsonObject write(RegisteredSite site) {
    SiteSpec spec = site.spec();
    JsonArrayBuilder installations = JSON.createArrayBuilder();
    for (SiteSpec.InstallationSpec one : spec.installations()) {
      installations.add(
          JSON.createObjectBuilder()
              .add("key", one.key())
              .add("name", one.name())
              .add("type", one.type())
              .addAll(JSON.createObjectBuilder(JsonText.object(one.specification()))));
    }
    JsonArrayBuilder sensors = JSON.createArrayBuilder();
    spec.sensors().forEach(sensor -> sensors.add(write(sensor)));
    return JSON.createObjectBuilder()
        .add("key", site.key())
        .add("name", spec.name())
        .add("latitude", spec.location().latitude())
        .add("longitude", spec.location().longitude())
        .add("zone", spec.location().zone().getId())
        .add("currency", spec.currency())
        .add("pricePerKwh", spec.pricePerKwh())
        .add("silentAfterHours", spec.silentAfterHours().orElseThrow())
        .add("simulated", site.simulated())
        .add("status", (spec.archived().orElseThrow() ? Standing.ARCHIVED : Standing.ACTIVE).name())
        .add("dateOrder", spec.dateOrder().orElseThrow())
        .add("decimalMark", spec.decimalMark().orElseThrow())
        .add("installations", installations)
        .add("sensors", sensors)
        .add("warnings", JSON.createArrayBuilder(warnings(site.ignored())))
        .build();
  }

  private static JsonObjectBuilder write(SiteSpec.SensorSpec sensor) {
    JsonObjectBuilder entry = JSON.createObjectBuilder().add("key", sensor.key());
    sensor.installation().ifPresent(owner -> entry.add("installation", owner));
    if (sensor.column().isOfDevice()) {
      entry
          .add("deviceColumn", sensor.column().deviceColumn())
          .add("device", sensor.column().device());
    }
    if (sensor.stamping() != Stamping.INSTANT) {
      entry.add("stamp", sensor.stamping().name());
    }
    SensorHabits habits = sensor.habits();
    if (habits.factor() != 1) {
      entry.add("factor", habits.factor());
    }
    if (habits.sends() != SensorHabits.Sends.PERIODIC) {
      entry.add("sends", habits.sends().name());
    }
    if (habits.wrapsAt() > 0) {
      entry.add("wrapsAt", habits.wrapsAt());
    }
    return entry
        .add("quantity", sensor.quantity().name())
        .add("unit", sensor.unit().symbol())
        .add("column", sensor.column().title());
  }

  private static List<String> warnings(List<Fields.Unread> ignored) {
    return Stream.concat(
            ignored.stream()
                .limit(MOST_WARNINGS)
                .map(
                    one ->
                        TEXTS.text(
                            one.alike().isPresent() ? "warning.misspelled" : "warning.unknown",
                            Refusal.quote(one.path()),
                            one.alike().orElse(""))),
            ignored.stream().skip(MOST_WARNINGS).map(one -> TEXTS.text("warning.more")))
        .toList();
  }
}

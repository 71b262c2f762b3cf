package org.sunkeeper.ejb.plant;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sunkeeper.analytics.formats.DateOrder;
import org.sunkeeper.analytics.formats.DecimalMark;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Refusals;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.persistence.plant.Site;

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
    Refusals wrong = new Refusals();
    Supplier<String> name = wrong.read(() -> fields.text("name"));
    Supplier<Place> place = wrong.read(() -> place(fields));
    Supplier<ZoneId> zone = wrong.read(() -> Times.zone("zone", fields.text("zone")));
    Supplier<String> currency = wrong.read(() -> currency(fields));
    Supplier<Double> price = wrong.read(() -> fields.number("pricePerKwh", 0, 1_000_000));
    Supplier<Optional<Integer>> silentAfter =
        wrong.read(
            () -> given(fields, "silentAfterHours", one -> fields.wholeNumber(one, 1, 8760)));
    Supplier<Optional<OptionalDouble>> floor = wrong.read(() -> alarmFloor(fields));
    Supplier<Optional<Standing>> standing =
        wrong.read(() -> given(fields, "status", one -> fields.choice(one, Standing.class)));
    Supplier<Optional<String>> order =
        wrong.read(() -> remembered(fields, "dateOrder", DateOrder.class));
    Supplier<Optional<String>> mark =
        wrong.read(() -> remembered(fields, "decimalMark", DecimalMark.class));
    Supplier<SiteSpec.Company> company =
        wrong.read(
            () ->
                new SiteSpec.Company(
                    clearable(fields, "customer"),
                    clearable(fields, "region"),
                    given(fields, "sharesLight", fields::flag)));
    Supplier<List<SiteSpec.InstallationSpec>> installations =
        wrong.read(() -> each(fields.objects("installations"), this::installation));
    Supplier<List<SiteSpec.SensorSpec>> sensors =
        wrong.read(() -> each(fields.objects("sensors"), SensorDocuments::read));
    return new SiteSpec(
        name.get(),
        new Location(place.get().latitude(), place.get().longitude(), zone.get()),
        currency.get(),
        price.get(),
        silentAfter.get(),
        floor.get(),
        standing.get().map(one -> one == Standing.ARCHIVED),
        order.get(),
        mark.get(),
        company.get(),
        installations.get(),
        sensors.get(),
        fields.unread().limit(MOST_WARNINGS + 1).toList());
  }

  private static <T> Optional<T> given(Fields fields, String name, Function<String, T> reader) {
    return fields.has(name) ? Optional.of(reader.apply(name)) : Optional.empty();
  }

  private static Optional<String> clearable(Fields fields, String name) {
    return fields.mentions(name)
        ? Optional.of(fields.optionalText(name).orElse(""))
        : Optional.empty();
  }

  private static Optional<OptionalDouble> alarmFloor(Fields fields) {
    return fields.mentions("alarmFloor")
        ? Optional.of(fields.optionalNumber("alarmFloor", 0, 1e12))
        : Optional.empty();
  }

  public static Place place(Fields fields) {
    Refusals wrong = new Refusals();
    Supplier<Double> latitude = wrong.read(() -> fields.number("latitude", -90, 90));
    Supplier<Double> longitude = wrong.read(() -> fields.number("longitude", -180, 180));
    return new Place(latitude.get(), longitude.get());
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
    Refusals wrong = new Refusals();
    for (Fields item : items) {
      wrong.check(
          () -> {
            if (!keys.add(item.key("key"))) {
              throw item.refuse("key", TEXTS.text("refusal.keyTwice"));
            }
          });
      wrong.check(() -> read.add(reader.apply(item)));
    }
    wrong.refuseIfAny();
    return read;
  }

  private SiteSpec.InstallationSpec installation(Fields fields) {
    InstallationKind kind =
        kinds.named(fields.text("type")).orElseThrow(() -> fields.notOneOf("type", kinds.types()));
    Refusals wrong = new Refusals();
    Supplier<JsonObject> specification = wrong.read(() -> kind.specification(fields));
    Supplier<Optional<String>> name = wrong.read(() -> fields.optionalText("name"));
    Supplier<String> key = wrong.read(() -> fields.key("key"));
    boolean dated = kind.description().is(KindDescription.Trait.DATED);
    Supplier<Optional<LocalDate>> changedOn =
        wrong.read(() -> dated ? given(fields, "changedOn", fields::date) : Optional.empty());
    Supplier<Optional<List<Equipment.Earlier>>> earlier =
        wrong.read(
            () ->
                dated
                    ? given(
                        fields,
                        "earlier",
                        list ->
                            fields.objects(list).stream()
                                .map(
                                    one ->
                                        new Equipment.Earlier(
                                            one.date("until"),
                                            kind.specification(one).toString(),
                                            0))
                                .toList())
                    : Optional.empty());
    return new SiteSpec.InstallationSpec(
        key.get(),
        name.get().orElse(key.get()),
        kind.type(),
        specification.get().toString(),
        changedOn.get(),
        earlier.get());
  }

  public static JsonObject write(RegisteredSite site) {
    SiteSpec spec = site.spec();
    JsonArrayBuilder installations = JSON.createArrayBuilder();
    spec.installations().forEach(one -> installations.add(write(one)));
    JsonArrayBuilder sensors = JSON.createArrayBuilder();
    spec.sensors().forEach(sensor -> sensors.add(SensorDocuments.write(sensor)));
    OptionalDouble floor = spec.alarmFloor().orElseThrow();
    return JSON.createObjectBuilder()
        .add("key", site.key())
        .add("name", spec.name())
        .add("latitude", spec.location().latitude())
        .add("longitude", spec.location().longitude())
        .add("zone", spec.location().zone().getId())
        .add("currency", spec.currency())
        .add("pricePerKwh", spec.pricePerKwh())
        .add("silentAfterHours", spec.silentAfterHours().orElseThrow())
        .add(
            "alarmFloor",
            floor.isPresent() ? JSON.createValue(floor.getAsDouble()) : JsonValue.NULL)
        .add("simulated", site.simulated())
        .add("status", (spec.archived().orElseThrow() ? Standing.ARCHIVED : Standing.ACTIVE).name())
        .add("dateOrder", spec.dateOrder().orElseThrow())
        .add("decimalMark", spec.decimalMark().orElseThrow())
        .add("customer", spec.company().customer().orElseThrow())
        .add("region", spec.company().region().orElseThrow())
        .add("sharesLight", spec.company().sharesLight().orElseThrow())
        .add("installations", installations)
        .add("sensors", sensors)
        .add("warnings", JSON.createArrayBuilder(warnings(site.ignored())))
        .build();
  }

  private static JsonObjectBuilder write(SiteSpec.InstallationSpec one) {
    JsonObjectBuilder entry =
        JSON.createObjectBuilder()
            .add("key", one.key())
            .add("name", one.name())
            .add("type", one.type())
            .addAll(JSON.createObjectBuilder(JsonText.object(one.specification())));
    List<JsonObject> earlier =
        one.earlier().orElseThrow().stream()
            .map(
                before ->
                    JSON.createObjectBuilder(JsonText.object(before.specification()))
                        .add("until", before.until().toString())
                        .build())
            .toList();
    return earlier.isEmpty() ? entry : entry.add("earlier", JSON.createArrayBuilder(earlier));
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

  /** Its settings, as the audit compares them. */
  public static Map<String, String> audited(Site site) {
    Map<String, String> values = JsonText.leaves(write(RegisteredSite.of(site)));
    values.remove("warnings");
    return values;
  }
}

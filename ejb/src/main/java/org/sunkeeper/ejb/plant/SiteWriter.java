package org.sunkeeper.ejb.plant;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import jakarta.transaction.Transactional;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.formats.DateOrder;
import org.sunkeeper.analytics.formats.DecimalMark;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.readings.Stamping;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.readings.Readings;
import org.sunkeeper.persistence.schema.Locks;

/** Creates or updates a site from its document. */
@ApplicationScoped
@Transactional
public class SiteWriter {
  @Inject Sites sites;
  @Inject Kinds kinds;
  @Inject Readings readings;
  @Inject ChangedDays changedDays;
  @Inject Locks locks;

  private enum Standing {
    ACTIVE,
    ARCHIVED
  }

  /** Sensors that the document leaves out go, unless they have readings; so do installations. */
  public Site put(String key, JsonValue document) {
    Fields fields = Fields.of(document);
    locks.siteKey(Fields.checkKey("key", key));
    Site site = sites.find(key).map(this::locked).orElseGet(() -> new Site(key));
    String before = analysedFacts(site);
    describe(site, fields);
    if (fields.has("status")) {
      site.archive(fields.choice("status", Standing.class) == Standing.ARCHIVED);
    }

    Set<String> installations =
        putEach(fields.objects("installations"), (item, at) -> putInstallation(site, item, at));
    Set<String> sensors =
        putEach(fields.objects("sensors"), (item, at) -> putSensor(site, item, at));
    sites.save(site);
    removeUnlisted(site, installations, sensors);
    sites.save(site);
    if (!before.equals(analysedFacts(site))) {
      changedDays.mark(site, Days.ALL);
    }
    return site;
  }

  /** The site as a document describes it, without storing anything. */
  public Site draft(JsonValue document) {
    Fields fields = Fields.of(document);
    Site site = new Site("draft");
    describe(site, fields);
    putEach(fields.objects("installations"), (item, at) -> putInstallation(site, item, at));
    putEach(fields.objects("sensors"), (item, at) -> putSensor(site, item, at));
    return site;
  }

  private static void describe(Site site, Fields fields) {
    site.describe(
        fields.text("name"),
        new Location(
            fields.number("latitude", -90, 90),
            fields.number("longitude", -180, 180),
            Times.zone("zone", fields.text("zone"))),
        currency(fields),
        fields.number("pricePerKwh", 0, 1_000_000));
    if (fields.has("silentAfterHours")) {
      site.beSilentAfter(fields.wholeNumber("silentAfterHours", 1, 8760));
    }
    site.rememberOfFiles(
        remembered(fields, "dateOrder", DateOrder.class, site.dateOrder()),
        remembered(fields, "decimalMark", DecimalMark.class, site.decimalMark()));
  }

  /** A document that does not mention it leaves it as it is. */
  private static <T extends Enum<T>> String remembered(
      Fields fields, String name, Class<T> type, String before) {
    return !fields.mentions(name)
        ? before
        : fields.has(name) ? fields.choice(name, type).name() : "";
  }

  private Site locked(Site site) {
    locks.readingsOf(site.id());
    locks.findingsOf(site.id());
    return sites.reload(site);
  }

  private String analysedFacts(Site site) {
    return site.installations().stream()
        .map(
            installation ->
                installation.key()
                    + kinds.of(installation).analysedFacts(installation)
                    + gauges(installation))
        .collect(Collectors.joining("\n"));
  }

  /** No model depends on the rain, but the cleanings do. */
  private static List<String> gauges(Installation installation) {
    return Stream.of(Quantity.RAIN, Quantity.RAIN_COUNTER)
        .flatMap(quantity -> installation.sensors(quantity).stream())
        .map(sensor -> sensor.key() + ":" + sensor.quantity())
        .toList();
  }

  private static Set<String> putEach(List<Fields> items, ObjIntConsumer<Fields> put) {
    Set<String> keys = new HashSet<>();
    for (Fields item : items) {
      if (!keys.add(item.key("key"))) {
        throw item.refuse("key", "is used twice.");
      }
      put.accept(item, keys.size());
    }
    return keys;
  }

  private void putInstallation(Site site, Fields fields, int position) {
    String key = fields.key("key");
    InstallationKind kind =
        kinds.named(fields.text("type")).orElseThrow(() -> fields.notOneOf("type", kinds.types()));
    String specification = kind.specification(fields).toString();
    Installation installation =
        site.installation(key).orElseGet(() -> site.addInstallation(key, kind.type()));
    if (!installation.type().equals(kind.type())) {
      throw fields.refuse(
          "type", "cannot change. Register the new installation under another key.");
    }
    installation.describe(fields.optionalText("name").orElse(key), specification, position);
  }

  private static void putSensor(Site site, Fields fields, int position) {
    String key = fields.key("key");
    Quantity quantity = fields.choice("quantity", Quantity.class);
    Unit unit =
        quantity
            .unit(fields.text("unit"))
            .orElseThrow(
                () -> fields.notOneOf("unit", quantity.units().stream().map(Unit::symbol)));
    Installation owner = null;
    if (fields.has("installation")) {
      String ownerKey = fields.text("installation");
      owner =
          site.installation(ownerKey)
              .orElseThrow(
                  () ->
                      fields.refuse(
                          "installation",
                          "names " + Refusal.quote(ownerKey) + ", which this site does not have."));
    }
    Sensor sensor = site.sensor(key).orElseGet(() -> site.addSensor(key, quantity));
    if (fields.has("device") != fields.has("deviceColumn")) {
      throw fields.has("device")
          ? fields.refuse("deviceColumn", "is required with a device.")
          : fields.refuse("device", "is required with a device column.");
    }
    sensor.measure(
        quantity,
        unit,
        new FileColumn(
            fields.optionalText("column").orElse(key),
            fields.optionalText("deviceColumn").orElse(""),
            fields.optionalText("device").orElse("")),
        fields.has("stamp") ? fields.choice("stamp", Stamping.class) : Stamping.INSTANT);
    sensor.place(owner, position);
  }

  private void removeUnlisted(Site site, Set<String> installations, Set<String> sensors) {
    for (Sensor sensor : site.sensors()) {
      if (!sensors.contains(sensor.key()) && readings.latest(sensor).isEmpty()) {
        site.remove(sensor);
      }
    }
    sites.save(site);
    for (Installation installation : site.installations()) {
      if (!installations.contains(installation.key())
          && site.sensors().stream().noneMatch(sensor -> sensor.belongsTo(installation))) {
        site.remove(installation);
      }
    }
  }

  private static String currency(Fields fields) {
    try {
      return Currency.getInstance(fields.text("currency").toUpperCase(Locale.ROOT))
          .getCurrencyCode();
    } catch (IllegalArgumentException e) {
      throw fields.refuse("currency", "must be a three-letter code such as USD or EUR.");
    }
  }
}

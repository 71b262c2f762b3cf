package org.sunkeeper.ejb.plant;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.readings.Stamping;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.AuditTrail;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.schema.Locks;

/** Sites as the documents that routes and forms read and write. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class SiteDocuments {
  @Inject Access access;
  @Inject SiteWriter writer;
  @Inject Sites sites;
  @Inject Locks locks;
  @Inject AuditTrail audit;

  @RolesAllowed(Roles.ADMIN)
  public JsonObject put(String key, JsonValue document) {
    locks.siteKey(Fields.checkKey("key", key));
    Optional<JsonObject> before = sites.find(key).map(SiteDocuments::document);
    JsonObject after = document(writer.put(key, document));
    if (!before.equals(Optional.of(after))) {
      audit.add(
          before.isEmpty() ? "Registered a site" : "Changed a site",
          key,
          before.orElse(JsonValue.EMPTY_JSON_OBJECT),
          after);
    }
    return after;
  }

  /** Like put, but never overwrites a site that has this key. */
  @RolesAllowed(Roles.ADMIN)
  public JsonObject create(String key, JsonValue document) {
    locks.siteKey(Fields.checkKey("key", key));
    if (sites.find(key).isPresent()) {
      throw Refusal.invalidField("key", "is already used by another site.");
    }
    return put(key, document);
  }

  public JsonObject get(String key) {
    return document(access.site(key));
  }

  public List<JsonObject> all() {
    return access.sitesWithArchived().stream().map(SiteDocuments::document).toList();
  }

  private static JsonObject document(Site site) {
    JsonArrayBuilder installations = JSON.createArrayBuilder();
    for (Installation installation : site.installations()) {
      installations.add(
          JSON.createObjectBuilder()
              .add("key", installation.key())
              .add("name", installation.name())
              .add("type", installation.type())
              .addAll(JSON.createObjectBuilder(JsonText.object(installation.specification()))));
    }
    JsonArrayBuilder sensors = JSON.createArrayBuilder();
    for (Sensor sensor : site.sensors()) {
      JsonObjectBuilder entry = JSON.createObjectBuilder().add("key", sensor.key());
      sensor.installation().ifPresent(owner -> entry.add("installation", owner.key()));
      if (sensor.fileColumn().isOfDevice()) {
        entry
            .add("deviceColumn", sensor.fileColumn().deviceColumn())
            .add("device", sensor.fileColumn().device());
      }
      if (sensor.stamping() != Stamping.INSTANT) {
        entry.add("stamp", sensor.stamping().name());
      }
      sensors.add(
          entry
              .add("quantity", sensor.quantity().name())
              .add("unit", sensor.unit().symbol())
              .add("column", sensor.column()));
    }
    return JSON.createObjectBuilder()
        .add("key", site.key())
        .add("name", site.name())
        .add("latitude", site.location().latitude())
        .add("longitude", site.location().longitude())
        .add("zone", site.location().zone().getId())
        .add("currency", site.currency())
        .add("pricePerKwh", site.pricePerKwh())
        .add("silentAfterHours", site.silentAfter().toHours())
        .add("simulated", site.simulated())
        .add("status", site.archived() ? "ARCHIVED" : "ACTIVE")
        .add("dateOrder", site.dateOrder())
        .add("decimalMark", site.decimalMark())
        .add("installations", installations)
        .add("sensors", sensors)
        .build();
  }
}

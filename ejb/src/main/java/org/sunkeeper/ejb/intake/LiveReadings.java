package org.sunkeeper.ejb.intake;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.plant.Site;

/** Takes readings as a logger posts them. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.LOGGER})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class LiveReadings {
  @Inject Access access;
  @Inject LiveWriter writer;

  public JsonObject store(String siteKey, JsonValue document, boolean replace) {
    Site site = LiveWriter.unarchived(access.siteWithSensors(siteKey));
    if (!(document instanceof JsonArray entries)) {
      throw Refusal.invalid("The body must be a JSON list of {\"sensor\", \"time\", \"value\"}.");
    }
    return CountsDocument.of(
            writer
                .storeIfFresh(site, entries)
                .orElseGet(() -> writer.store(site.id(), entries, replace)))
        .build();
  }
}

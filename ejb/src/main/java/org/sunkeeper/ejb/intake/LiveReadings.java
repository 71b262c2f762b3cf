package org.sunkeeper.ejb.intake;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.persistence.plant.Site;

/** Takes readings as a logger posts them. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.LOGGER})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class LiveReadings {
  @Inject Access access;
  @Inject LiveWriter writer;

  public Counts store(String siteKey, LivePost post, boolean replace) {
    Site site = LiveWriter.unarchived(access.siteWithSensors(siteKey));
    return writer.storeIfFresh(site, post).orElseGet(() -> writer.store(site.id(), post, replace));
  }
}

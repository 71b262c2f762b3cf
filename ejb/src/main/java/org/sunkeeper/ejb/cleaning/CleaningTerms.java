package org.sunkeeper.ejb.cleaning;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.json.JsonObjectBuilder;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.ejb.plant.TermsChanged;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.schema.Locks;

/**
 * Lets those who know set what a cleaning costs and takes, without the rest of the site's settings.
 */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class CleaningTerms {
  @Inject Access access;
  @Inject Locks locks;
  @Inject DirtSummaries summaries;
  @Inject Event<TermsChanged> changes;

  @Audited("audit.termsSet")
  public Surface put(String siteKey, String key, Request<CleaningEffort> request) {
    locks.findingsOf(access.site(siteKey).id());
    Installation installation = access.installation(siteKey, key);
    JsonObjectBuilder specification =
        JsonText.JSON
            .createObjectBuilder(JsonText.object(installation.specification()))
            .remove(Surface.COST)
            .remove(Surface.HOURS);
    CleaningEffort effort = request.get();
    effort.cost().ifPresent(cost -> specification.add(Surface.COST, cost));
    effort.hours().ifPresent(hours -> specification.add(Surface.HOURS, hours));
    installation.specify(specification.build().toString());
    changes.fire(new TermsChanged(installation.site().id()));
    return summaries.surface(installation);
  }
}

package org.sunkeeper.ejb.models;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.List;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.jobs.Task;
import org.sunkeeper.persistence.models.ModelVersions;
import org.sunkeeper.persistence.models.Purpose;
import org.sunkeeper.persistence.plant.Site;

/** Training and analysis on request. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER})
public class Analyses {
  @Inject Access access;
  @Inject SiteWork work;
  @Inject ModelVersions versions;

  public Task<JsonObject> analysis(String siteKey) {
    long siteId = access.site(siteKey).id();
    return new Task<>(siteId, percentDone -> work.analyse(siteId));
  }

  @Audited("Asked for a training")
  public Task<JsonObject> training(String siteKey, String installationKey, JsonValue document) {
    Site site = access.installation(siteKey, installationKey).site();
    Fields fields = Fields.of(document);
    TimeSpan span =
        new TimeSpan.Bounds(
                fields.optionalText("from").orElse(null), fields.optionalText("to").orElse(null))
            .in(site.location().zone());
    long siteId = site.id();
    return new Task<>(siteId, percentDone -> work.train(siteId, installationKey, span));
  }

  /** Oldest first. */
  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public List<JsonObject> models(String siteKey, String installationKey) {
    return versions.all(access.installation(siteKey, installationKey), Purpose.MAIN).stream()
        .map(ModelDocument::of)
        .toList();
  }
}

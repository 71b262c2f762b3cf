package org.sunkeeper.ejb.washes;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.jobs.Task;
import org.sunkeeper.ejb.models.ModelCard;
import org.sunkeeper.ejb.models.SiteWork;
import org.sunkeeper.persistence.models.ModelVersions;
import org.sunkeeper.persistence.models.Purpose;

/** Retraining of a wash detector on request, and its versions. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class WashDetectors {
  @Inject Access access;
  @Inject WashTraining training;
  @Inject SiteWork work;
  @Inject ModelVersions versions;

  /** Trains, and then searches the readings again. */
  @Audited("audit.trainingAsked")
  public Task<ModelCard> training(String siteKey, String key) {
    long siteId = access.installation(siteKey, key).site().id();
    return new Task<>(
        siteId,
        percentDone -> {
          ModelCard version = training.trainOnRequest(siteId, key);
          work.analyse(siteId);
          return version;
        });
  }

  /** Oldest first. The simulated one that every array starts with is not among them. */
  public List<ModelCard> models(String siteKey, String key) {
    return versions.all(access.installation(siteKey, key), Purpose.WASHES).stream()
        .map(ModelCard::of)
        .toList();
  }
}

package org.sunkeeper.ejb.models;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Request;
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

  public Task<AnalysisResult> analysis(String siteKey) {
    long siteId = access.site(siteKey).id();
    return new Task<>(siteId, percentDone -> work.analyse(siteId));
  }

  @Audited("audit.training")
  public Task<ModelCard> training(
      String siteKey, String installationKey, Request<TimeSpan.Bounds> request) {
    Site site = access.installation(siteKey, installationKey).site();
    TimeSpan span = request.get().in(site.location().zone());
    long siteId = site.id();
    return new Task<>(siteId, percentDone -> work.train(siteId, installationKey, span));
  }

  /** A training on all history, and then the analysis with the new model. */
  @Audited("audit.training")
  public Task<AnalysisResult> retraining(String siteKey, String installationKey) {
    return training(siteKey, installationKey, Request.of(TimeSpan.Bounds.NONE))
        .then(analysis(siteKey));
  }

  /** Oldest first. */
  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public List<ModelCard> models(String siteKey, String installationKey) {
    return versions.all(access.installation(siteKey, installationKey), Purpose.MAIN).stream()
        .map(ModelCard::of)
        .toList();
  }
}

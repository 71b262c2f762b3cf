package org.sunkeeper.ejb.models;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.alarms.SiteWatch;
import org.sunkeeper.ejb.cleaning.CleaningAnalysis;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.schema.Locks;

/** Training and analysis of one site. Each is one transaction under the site's lock. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class SiteWork {
  @Inject Sites sites;
  @Inject Locks locks;
  @Inject ChangedDays changedDays;
  @Inject Kinds kinds;
  @Inject ModelRegistry registry;
  @Inject CleaningAnalysis cleaning;
  @Inject SiteWatch watch;

  /** Brings the findings up to date, and says what the sensors did not allow. */
  public JsonObject analyse(long siteId) {
    Site site = locked(siteId);
    Optional<Days> changed = changedDays.take(site);
    JsonArrayBuilder analysed = JSON.createArrayBuilder();
    Map<Installation, Days> stale = new LinkedHashMap<>();
    for (Installation installation : site.installations()) {
      Optional<Integer> before = registry.fitting(installation).map(ModelVersion::number);
      ModelVersion model = registry.current(installation);
      (before.equals(Optional.of(model.number())) ? changed : Optional.of(Days.ALL))
          .ifPresent(
              days -> {
                kinds.of(installation).analyse(installation, model, days);
                stale.put(installation, days);
              });
      analysed.add(
          JSON.createObjectBuilder()
              .add("installation", installation.key())
              .add("modelVersion", model.number()));
    }
    if (!stale.isEmpty()) {
      site.installations().stream()
          .collect(Collectors.groupingBy(Installation::type))
          .values()
          .forEach(alike -> kinds.of(alike.get(0)).compare(alike));
    }
    stale.forEach(cleaning::update);
    watch.update(siteId);
    return JSON.createObjectBuilder()
        .add("analysed", analysed)
        .add("skipped", skipped(site))
        .build();
  }

  private JsonArrayBuilder skipped(Site site) {
    JsonArrayBuilder skipped = JSON.createArrayBuilder();
    for (Installation installation : site.installations()) {
      Stream.concat(
              kinds.of(installation).skipped(installation).stream(),
              cleaning.skipped(installation).stream())
          .forEach(
              reason ->
                  skipped.add(
                      JSON.createObjectBuilder()
                          .add("installation", installation.key())
                          .add("reason", reason)));
    }
    return skipped;
  }

  JsonObject train(long siteId, String installationKey, TimeSpan span) {
    Site site = locked(siteId);
    Installation installation =
        site.installation(installationKey)
            .orElseThrow(() -> Refusal.notFound("installation", installationKey));
    ModelVersion version = registry.trainOnRequest(installation, span);
    changedDays.mark(site, Days.ALL);
    return ModelDocument.of(version);
  }

  public void retrain(long siteId) {
    Site site = locked(siteId);
    for (Installation installation : site.installations()) {
      if (registry.challenge(installation).isPresent()) {
        changedDays.mark(site, Days.ALL);
      }
    }
  }

  private Site locked(long siteId) {
    locks.findingsOf(siteId);
    return sites.get(siteId);
  }
}

package org.sunkeeper.ejb.models;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.alarms.SiteWatch;
import org.sunkeeper.ejb.cleaning.CleaningAnalysis;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.FindingsChanged;
import org.sunkeeper.ejb.plant.InstallationKind;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.ejb.plant.ModelFreeKind;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.readings.CorrectedDays;
import org.sunkeeper.persistence.schema.Locks;

/** Training and analysis of one site. Each is one transaction under the site's lock. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class SiteWork {
  /** Hundreds of trainings at once would hold a wide site's alarms back for an hour. */
  private static final int MOST_TRAININGS = 30;

  @Inject Sites sites;
  @Inject Locks locks;
  @Inject ChangedDays changedDays;
  @Inject CorrectedDays correctedDays;
  @Inject Kinds kinds;
  @Inject ModelRegistry registry;
  @Inject CleaningAnalysis cleaning;
  @Inject SiteWatch watch;
  @Inject Event<FindingsChanged> findings;

  /** Brings the findings up to date, and says what the sensors did not allow. */
  public AnalysisResult analyse(long siteId) {
    Site site = locked(siteId);
    Optional<Days> changed = changedDays.take(site);
    changed.ifPresent(days -> prepare(site, days));
    List<AnalysisResult.Analysed> analysed = new ArrayList<>();
    Map<Installation, Days> stale = new LinkedHashMap<>();
    AtomicInteger due = new AtomicInteger();
    for (Installation installation : site.installations()) {
      InstallationKind kind = kinds.of(installation);

      Optional<Integer> version = Optional.empty();
      Optional<Days> days = changed;
      List<CorrectedDays.Corrected> corrected = correctedDays.take(installation);
      if (kind instanceof ModelFreeKind physical) {
        days.ifPresent(some -> physical.analyse(installation, some));
      } else {
        Optional<Integer> before = registry.fitting(installation).map(ModelVersion::number);
        registry.relearn(installation, corrected);
        ModelVersion model =
            registry.current(installation, () -> due.incrementAndGet() <= MOST_TRAININGS);
        version = Optional.of(model.number());
        days = before.equals(version) ? changed : Optional.of(Days.ALL);
        days.ifPresent(some -> quietly(() -> kind.analyse(installation, model, some)));
      }
      days.ifPresent(some -> stale.put(installation, some));
      analysed.add(new AnalysisResult.Analysed(installation.key(), version));
    }
    if (!stale.isEmpty()) {
      site.installations().stream()
          .collect(Collectors.groupingBy(Installation::type))
          .values()
          .forEach(alike -> kinds.of(alike.get(0)).compare(alike));
    }
    stale.forEach(cleaning::update);
    stale.values().stream()
        .max(Comparator.comparing(Days::count))
        .ifPresent(days -> findings.fire(new FindingsChanged(siteId, days)));
    watch.update(siteId);
    if (due.get() > MOST_TRAININGS) {
      // A day without readings, so that the next analysis comes and has nothing else to do.
      changedDays.mark(site, new Days(Days.ALL.last(), Days.ALL.last()));
    }
    return new AnalysisResult(
        analysed, site.installations().stream().flatMap(this::skipped).toList());
  }

  private Stream<AnalysisResult.Skipped> skipped(Installation installation) {
    return Stream.concat(
            kinds.of(installation).skipped(installation).stream(),
            cleaning.skipped(installation).stream())
        .map(reason -> new AnalysisResult.Skipped(installation.key(), reason));
  }

  ModelCard train(long siteId, String installationKey, TimeSpan span) {
    Site site = locked(siteId);
    Installation installation =
        site.installation(installationKey)
            .orElseThrow(
                () ->
                    Refusal.notFound(
                        Bundle.beside(SiteWork.class).text("noun.installation"), installationKey));
    changedDays.waiting(site).ifPresent(days -> prepare(site, days));
    ModelVersion version = registry.trainOnRequest(installation, span);
    changedDays.mark(site, Days.ALL);
    return ModelCard.of(version);
  }

  public void retrain(long siteId) {
    Site site = locked(siteId);
    changedDays.waiting(site).ifPresent(days -> prepare(site, days));
    for (Installation installation : site.installations()) {
      if (registry.challenge(installation).isPresent()) {
        changedDays.mark(site, Days.ALL);
      }
    }
  }

  private void prepare(Site site, Days changed) {
    quietly(
        () ->
            site.installations()
                .forEach(installation -> kinds.of(installation).prepare(installation, changed)));
  }

  private void quietly(Runnable work) {
    sites.withoutAutoFlush(
        () -> {
          work.run();
          return true;
        });
  }

  private Site locked(long siteId) {
    locks.findingsOf(siteId);
    return sites.get(siteId);
  }
}

package org.sunkeeper.ejb.washes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObjectBuilder;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.sunkeeper.analytics.cleaning.Cleaning;
import org.sunkeeper.analytics.cleaning.Label;
import org.sunkeeper.analytics.cleaning.Verdict;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.analytics.models.Example;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.washes.Retraining;
import org.sunkeeper.analytics.washes.Signals;
import org.sunkeeper.analytics.washes.Strategy;
import org.sunkeeper.analytics.washes.Stretch;
import org.sunkeeper.analytics.washes.Wash;
import org.sunkeeper.analytics.washes.WashDetector;
import org.sunkeeper.ejb.cleaning.DirtSummaries;
import org.sunkeeper.ejb.cleaning.WashModels;
import org.sunkeeper.ejb.cleaning.WashWatch;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.models.ModelCard;
import org.sunkeeper.ejb.models.ModelRegistry;
import org.sunkeeper.persistence.cleaning.CleaningLabel;
import org.sunkeeper.persistence.cleaning.CleaningLabels;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.cleaning.WatchedDay;
import org.sunkeeper.persistence.crews.WorkOrder;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.models.ModelVersions;
import org.sunkeeper.persistence.models.Provenance;
import org.sunkeeper.persistence.models.Purpose;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.schema.Locks;

/** Retrains an installation's wash detector on its labels and finished orders. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class WashTraining {
  private static final Bundle TEXTS = Bundle.beside(WashTraining.class);
  private static final long SEED = 1;

  /** An order says when the crew left. The wash lies within this long before, or just after. */
  private static final long ORDER_MS = Duration.ofHours(4).toMillis();

  @Inject Sites sites;
  @Inject Locks locks;
  @Inject DirtSummaries summaries;
  @Inject Soilings soilings;
  @Inject CleaningLabels labels;
  @Inject WorkOrders orders;
  @Inject WashWatch watch;
  @Inject WashModels models;
  @Inject ModelVersions versions;
  @Inject ChangedDays changedDays;
  @Inject Clock clock;

  private record Span(long fromMs, long toMs, boolean wash) {}

  private record Labelled(LocalDate date, Example example) {}

  /** On the schedule: only where the labels have changed, and used only if it is no worse. */
  public void retrain(long siteId) {
    locks.findingsOf(siteId);
    for (Installation installation : summaries.cleanable(List.of(sites.get(siteId)))) {
      soilings
          .lastWatched(installation)
          .map(WatchedDay::strategy)
          .filter(strategy -> isNew(installation, strategy))
          .ifPresent(strategy -> train(installation, strategy, false));
    }
  }

  /** A training that a person asks for is put to use without a comparison. */
  ModelCard trainOnRequest(long siteId, String key) {
    locks.findingsOf(siteId);
    Installation installation =
        sites
            .get(siteId)
            .installation(key)
            .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.installation"), key));
    ModelRegistry.refuseIfPinned(versions.inUse(installation, Purpose.WASHES));
    return soilings
        .lastWatched(installation)
        .flatMap(day -> train(installation, day.strategy(), true))
        .map(ModelCard::of)
        .orElseThrow(
            () ->
                Refusal.because(
                    Refusal.Reason.CONFLICT,
                    TEXTS.text("training.tooFewLabels", Retraining.LABELS_NEEDED)));
  }

  private boolean isNew(Installation installation, Strategy strategy) {
    return versions
        .newest(installation, Purpose.WASHES)
        .map(version -> JsonText.object(version.provenance().settings()).getString("labels"))
        .filter(fingerprint(spans(installation), strategy)::equals)
        .isEmpty();
  }

  private static String fingerprint(List<Span> spans, Strategy strategy) {
    return UUID.nameUUIDFromBytes((strategy + " " + spans).getBytes(UTF_8)).toString();
  }

  private Optional<ModelVersion> train(
      Installation installation, Strategy strategy, boolean requested) {
    WashDetector rival = models.inUse(installation, strategy);
    List<Span> spans = spans(installation);
    List<Labelled> events =
        spans.stream().flatMap(span -> event(installation, rival, span).stream()).toList();
    if (events.size() < Retraining.LABELS_NEEDED) {
      return Optional.empty();
    }
    Retraining.Result result =
        Retraining.run(rival, events.stream().map(Labelled::example).toList(), SEED);
    ModelVersion version =
        new ModelVersion(
            installation,
            Purpose.WASHES,
            strategy.name(),
            provenance(events, result, fingerprint(spans, strategy)),
            result.detector().toBytes(),
            clock.instant());
    versions.add(version);
    if (requested
        || (result.noWorse()
            && models.own(installation, strategy).filter(ModelVersion::pinned).isEmpty())) {
      versions.use(version);
      changedDays.mark(installation.site(), Days.ALL);
    }
    return Optional.of(version);
  }

  /** In time order. An order that the data denies is no label. */
  private List<Span> spans(Installation installation) {
    List<Span> spans = new ArrayList<>();
    for (CleaningLabel stored : labels.of(installation)) {
      Label label = stored.label();
      boolean wash = label.cleaning() && label.cause() != Cleaning.Cause.RAIN;
      spans.add(
          new Span(
              label.timeMs() - Wash.SAME_WITHIN_MS, label.timeMs() + Wash.SAME_WITHIN_MS, wash));
    }
    for (WorkOrder order : orders.done(installation)) {
      long doneMs = order.finishedAt().orElseThrow().toEpochMilli();
      boolean verified =
          order
              .verdict()
              .filter(verdict -> verdict.outcome() == Verdict.Outcome.VERIFIED)
              .isPresent();
      if (verified
          && spans.stream()
              .noneMatch(span -> span.toMs >= doneMs - ORDER_MS && span.fromMs <= doneMs)) {
        spans.add(new Span(doneMs - ORDER_MS, doneMs + Wash.SAME_WITHIN_MS, true));
      }
    }
    spans.sort(Comparator.comparing(Span::fromMs));
    return spans;
  }

  private Optional<Labelled> event(Installation installation, WashDetector detector, Span span) {
    Location location = installation.site().location();
    LocalDate date = location.dateOf((span.fromMs + span.toMs) / 2);
    Signals day = watch.signals(installation, TimeSpan.of(new Days(date, date), location.zone()));
    if (!Strategy.bestFor(day).equals(Optional.of(detector.strategy()))) {
      return Optional.empty();
    }
    List<Stretch> stretches =
        Stretch.of(
            day,
            location,
            summaries.surface(installation).ratedW(),
            detector.strategy().stepSeconds());
    return detector
        .example(stretches, span.fromMs, span.toMs, span.wash)
        .map(example -> new Labelled(date, example));
  }

  private static Provenance provenance(
      List<Labelled> events, Retraining.Result result, String fingerprint) {
    return new Provenance(
        Basis.USER_LABELLED,
        events.get(0).date,
        events.get(result.learnedFrom()).date,
        events.get(events.size() - 1).date,
        (int) events.stream().map(Labelled::date).distinct().count(),
        SEED,
        JSON.createObjectBuilder()
            .add("strategy", result.detector().strategy().name())
            .add("labels", fingerprint)
            .add("labelsLearned", result.learnedFrom())
            .add("labelsHeldOut", events.size() - result.learnedFrom())
            .build()
            .toString(),
        figures(result.scores())
            .add("previousVersion", figures(result.rivalScores()))
            .build()
            .toString(),
        Provenance.librariesOf("tribuo"));
  }

  private static JsonObjectBuilder figures(Retraining.Scores scores) {
    return JSON.createObjectBuilder()
        .add("labelledEventsRight", scores.labelled())
        .add("simulatedEventsRight", scores.simulated());
  }
}

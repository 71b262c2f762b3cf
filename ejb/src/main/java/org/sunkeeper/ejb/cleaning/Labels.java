package org.sunkeeper.ejb.cleaning;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import org.sunkeeper.analytics.cleaning.Cleaning;
import org.sunkeeper.analytics.cleaning.Label;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.washes.Wash;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.persistence.cleaning.CleaningLabel;
import org.sunkeeper.persistence.cleaning.CleaningLabels;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.schema.Locks;

/** People confirm, reject or add cleanings. The findings follow at once, and retraining later. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class Labels {
  private static final Bundle TEXTS = Bundle.beside(Labels.class);

  @Inject Access access;
  @Inject Locks locks;
  @Inject CleaningLabels labels;
  @Inject CleaningAnalysis analysis;
  @Inject DirtSummaries summaries;
  @Inject Clock clock;

  public record Shown(
      long id, OffsetDateTime time, boolean cleaning, Cleaning.Cause cause, String labelledBy) {}

  public List<Shown> all(String siteKey, String key) {
    Installation installation = access.installation(siteKey, key);
    return labels.of(installation).stream().map(label -> shown(label, installation)).toList();
  }

  /** It takes the place of an earlier label of the same moment. */
  @Audited("audit.labelled")
  public Shown put(String siteKey, String key, Request<NewLabel> request) {
    Installation installation = locked(siteKey, key);
    NewLabel asked =
        request.at(ZonedDateTime.now(clock.withZone(installation.site().location().zone())));
    Label label = new Label(asked.time().toEpochMilli(), asked.cleaning(), asked.cause());
    labels.of(installation).stream()
        .filter(
            earlier -> Math.abs(earlier.label().timeMs() - label.timeMs()) <= Wash.SAME_WITHIN_MS)
        .forEach(labels::remove);
    CleaningLabel stored =
        new CleaningLabel(installation, label, access.callerName(), clock.instant());
    labels.add(stored);
    analysis.conclude(installation);
    return shown(stored, installation);
  }

  @Audited("audit.labelRemoved")
  public void remove(String siteKey, String key, long id) {
    Installation installation = locked(siteKey, key);
    labels.remove(
        labels.of(installation).stream()
            .filter(one -> one.id() == id)
            .findFirst()
            .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.label"), Long.toString(id))));
    analysis.conclude(installation);
  }

  private Installation locked(String siteKey, String key) {
    locks.findingsOf(access.site(siteKey).id());
    Installation installation = access.installation(siteKey, key);
    summaries.surface(installation);
    return installation;
  }

  private static Shown shown(CleaningLabel stored, Installation installation) {
    Label label = stored.label();
    return new Shown(
        stored.id(),
        Instant.ofEpochMilli(label.timeMs())
            .atZone(installation.site().location().zone())
            .toOffsetDateTime(),
        label.cleaning(),
        label.cause(),
        stored.labelledBy());
  }
}

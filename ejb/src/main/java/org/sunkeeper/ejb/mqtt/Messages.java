package org.sunkeeper.ejb.mqtt;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import jakarta.transaction.Transactional;
import java.io.ByteArrayInputStream;
import java.time.Clock;
import java.util.Optional;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.intake.LivePost;
import org.sunkeeper.ejb.intake.LiveWriter;
import org.sunkeeper.persistence.intake.SubscriptionsToBrokers;
import org.sunkeeper.persistence.schema.Locks;

/** Stores one message's readings, and counts it, in one transaction. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class Messages {
  @Inject SubscriptionsToBrokers subscriptions;
  @Inject LiveWriter writer;
  @Inject Locks locks;
  @Inject Clock clock;

  void store(long siteId, byte[] payload) {
    locks.readingsOf(siteId);
    subscriptions
        .find(siteId)
        .ifPresent(
            subscription -> {
              JsonValue document;
              try {
                document = JsonText.read(new ByteArrayInputStream(payload));
              } catch (Refusal refusal) {
                subscription.noteMessage(0, Optional.of(refusal.detail()), clock.instant());
                return;
              }
              Counts counts = writer.store(siteId, LivePost.ofMessage(document), false);
              subscription.noteMessage(
                  counts.stored(),
                  counts.problems().stream().findFirst().map(Counts.Problem::message),
                  clock.instant());
            });
  }
}

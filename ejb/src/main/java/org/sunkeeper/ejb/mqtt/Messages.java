package org.sunkeeper.ejb.mqtt;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonArray;
import jakarta.json.JsonValue;
import jakarta.transaction.Transactional;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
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
                subscription.noteMessage(0, Optional.of(refusal.detail()));
                return;
              }
              Counts counts =
                  writer.store(
                      siteId,
                      document instanceof JsonArray entries ? entries : List.of(document),
                      false);
              subscription.noteMessage(
                  counts.stored(),
                  counts.problems().stream().findFirst().map(Counts.Problem::message));
            });
  }
}

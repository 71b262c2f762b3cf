package org.sunkeeper.ejb.mqtt;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.persistence.intake.BrokerAddress;
import org.sunkeeper.persistence.intake.SubscriptionToBroker;

/**
 * A site's subscription, and how it has gone.
 *
 * @param broker never with its password
 * @param unreadable the messages of which anything was not stored
 */
public record BrokerStatus(
    BrokerDetails broker,
    boolean connected,
    String connectionProblem,
    long messages,
    long readings,
    long unreadable,
    String lastProblem,
    @Nullable Instant lastMessage) {

  static BrokerStatus of(SubscriptionToBroker subscription) {
    BrokerAddress address = subscription.target().address();
    SubscriptionToBroker.State state = subscription.state();
    return new BrokerStatus(
        new BrokerDetails(
            address.host(),
            address.port(),
            address.tls(),
            address.certificate(),
            address.login(),
            null,
            address.topic()),
        state.connected(),
        state.connectionProblem(),
        state.messages(),
        state.readings(),
        state.unreadable(),
        state.lastProblem(),
        state.lastMessage());
  }
}

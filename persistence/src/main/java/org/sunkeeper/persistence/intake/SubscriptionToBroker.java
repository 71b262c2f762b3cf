package org.sunkeeper.persistence.intake;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.persistence.plant.Site;

/** A site's MQTT subscription, and how it has gone. */
@Entity
@org.hibernate.annotations.DynamicUpdate
public class SubscriptionToBroker {
  @Id private long siteId;
  private int revision;
  private String clientId;
  @Embedded private BrokerAddress address;
  private boolean connected;
  private String connectionProblem = "";
  private long messages;
  private long readings;
  private long unreadable;
  private String lastProblem = "";
  private @Nullable Instant lastMessage;

  protected SubscriptionToBroker() {}

  public SubscriptionToBroker(Site site, BrokerAddress address) {
    siteId = site.id();
    this.address = address;
    clientId = newClientId();
  }

  /** Every broker takes 23 letters and digits. */
  private static String newClientId() {
    return "sunkeeper" + UUID.randomUUID().toString().replace("-", "").substring(0, 12);
  }

  /** The broker keeps a client's old topics, so another topic needs another client. */
  public void pointAt(BrokerAddress newAddress) {
    clientId = newAddress.topic().equals(address.topic()) ? clientId : newClientId();
    address = newAddress;
    revision++;
    noteConnection(false, "");
  }

  public void noteConnection(boolean isConnected, String problem) {
    connected = isConnected;
    connectionProblem = problem;
  }

  public void noteMessage(long stored, Optional<String> problem, Instant now) {
    messages++;
    readings += stored;
    unreadable += problem.isPresent() ? 1 : 0;
    lastProblem = problem.orElse(lastProblem);
    lastMessage = now;
  }

  /** All that a connection is made from. */
  public record Target(long siteId, int revision, String clientId, BrokerAddress address) {}

  public Target target() {
    return new Target(siteId, revision, clientId, address);
  }

  /** The unreadable are the messages of which anything was not stored. */
  public record State(
      boolean connected,
      String connectionProblem,
      long messages,
      long readings,
      long unreadable,
      String lastProblem,
      @Nullable Instant lastMessage) {}

  public State state() {
    return new State(
        connected, connectionProblem, messages, readings, unreadable, lastProblem, lastMessage);
  }
}

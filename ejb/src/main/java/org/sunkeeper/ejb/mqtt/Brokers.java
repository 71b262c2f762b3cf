package org.sunkeeper.ejb.mqtt;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import com.hivemq.client.mqtt.datatypes.MqttTopicFilter;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.persistence.intake.BrokerAddress;
import org.sunkeeper.persistence.intake.SubscriptionToBroker;
import org.sunkeeper.persistence.intake.SubscriptionsToBrokers;
import org.sunkeeper.persistence.plant.Site;

/** Points a site at its MQTT broker. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class Brokers {
  private static final int PLAIN_PORT = 1883;
  private static final int TLS_PORT = 8883;
  private static final int LONGEST_CERTIFICATE = 32_000;

  @Inject Access access;
  @Inject SubscriptionsToBrokers subscriptions;
  @Inject Event<Changed> changes;

  /** Tells the connections to look again. */
  public record Changed() {}

  /** Never with its password. */
  public Optional<JsonObject> get(String siteKey) {
    return subscriptions.find(access.site(siteKey).id()).map(Brokers::document);
  }

  /** Without a password, the old one stays for as long as host and login do. */
  @Audited("Connected a broker")
  public JsonObject put(String siteKey, JsonValue document) {
    Site site = access.site(siteKey);
    Optional<SubscriptionToBroker> old = subscriptions.find(site.id());
    BrokerAddress address = address(Fields.of(document), old.map(one -> one.target().address()));
    SubscriptionToBroker subscription =
        old.orElseGet(() -> new SubscriptionToBroker(site, address));
    subscription.pointAt(address);
    subscriptions.add(subscription);
    changes.fire(new Changed());
    return document(subscription);
  }

  @Audited("Removed a broker")
  public void remove(String siteKey) {
    subscriptions.remove(access.site(siteKey).id());
    changes.fire(new Changed());
  }

  private static BrokerAddress address(Fields fields, Optional<BrokerAddress> old) {
    String host = fields.text("host");
    if (!host.matches("[\\w.-]+|[\\p{XDigit}]*:[\\p{XDigit}]*:[\\p{XDigit}:.]*")) {
      throw fields.refuse("host", "must be a name or an address alone, without mqtt:// or a port.");
    }
    try {
      MqttTopicFilter.of(fields.text("topic"));
    } catch (IllegalArgumentException e) {
      throw fields.refuse("topic", "may have + for one whole level, and # only as the last.");
    }
    boolean tls = !fields.has("tls") || fields.flag("tls");
    String certificate =
        fields.has("certificate")
            ? fields.longText("certificate", LONGEST_CERTIFICATE).strip()
            : "";
    if (!certificate.isEmpty()) {
      Connection.trusting(certificate);
    }
    String login = fields.optionalText("login").orElse("");
    String kept =
        old.filter(one -> one.host().equals(host) && one.login().equals(login))
            .map(BrokerAddress::password)
            .orElse("");
    return new BrokerAddress(
        host,
        fields.has("port") ? fields.wholeNumber("port", 1, 65_535) : tls ? TLS_PORT : PLAIN_PORT,
        tls,
        certificate,
        login,
        fields.has("password") ? fields.secret("password") : kept,
        fields.text("topic"));
  }

  private static JsonObject document(SubscriptionToBroker subscription) {
    BrokerAddress address = subscription.target().address();
    SubscriptionToBroker.State state = subscription.state();
    return JSON.createObjectBuilder()
        .add("host", address.host())
        .add("port", address.port())
        .add("tls", address.tls())
        .add("certificate", address.certificate())
        .add("login", address.login())
        .add("topic", address.topic())
        .add("connected", state.connected())
        .add("connectionProblem", state.connectionProblem())
        .add("messages", state.messages())
        .add("readings", state.readings())
        .add("unreadable", state.unreadable())
        .add("lastProblem", state.lastProblem())
        .add(
            "lastMessage",
            state.lastMessage() == null
                ? JsonValue.NULL
                : JSON.createValue(state.lastMessage().truncatedTo(ChronoUnit.SECONDS).toString()))
        .build();
  }
}

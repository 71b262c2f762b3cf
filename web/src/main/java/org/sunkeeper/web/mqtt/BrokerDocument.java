package org.sunkeeper.web.mqtt;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.time.temporal.ChronoUnit;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.mqtt.BrokerDetails;
import org.sunkeeper.ejb.mqtt.BrokerStatus;
import org.sunkeeper.ejb.mqtt.Brokers;
import org.sunkeeper.web.api.Versions;

/** A subscription as the routes answer it, and as its form is filled. */
final class BrokerDocument {
  private BrokerDocument() {}

  /** Its settings alone, since its counts change by themselves. */
  static Versions.Editable editable(Brokers brokers, String site) {
    return new Versions.Editable(
        "broker " + site,
        () ->
            settings(brokers.get(site).orElseThrow(() -> Refusal.notFound("", site)).broker())
                .build());
  }

  private static JsonObjectBuilder settings(BrokerDetails broker) {
    return JSON.createObjectBuilder()
        .add("host", broker.host())
        .add("port", broker.port())
        .add("tls", broker.tls())
        .add("certificate", broker.certificate())
        .add("login", broker.login())
        .add("topic", broker.topic());
  }

  static JsonObject of(BrokerStatus status) {
    return settings(status.broker())
        .add("connected", status.connected())
        .add("connectionProblem", status.connectionProblem())
        .add("messages", status.messages())
        .add("readings", status.readings())
        .add("unreadable", status.unreadable())
        .add("lastProblem", status.lastProblem())
        .add(
            "lastMessage",
            status.lastMessage() == null
                ? JsonValue.NULL
                : JSON.createValue(status.lastMessage().truncatedTo(ChronoUnit.SECONDS).toString()))
        .build();
  }
}

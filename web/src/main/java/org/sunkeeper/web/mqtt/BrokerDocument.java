package org.sunkeeper.web.mqtt;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.time.temporal.ChronoUnit;
import org.sunkeeper.ejb.mqtt.BrokerDetails;
import org.sunkeeper.ejb.mqtt.BrokerStatus;

/** A subscription as the routes answer it, and as its form is filled. */
final class BrokerDocument {
  private BrokerDocument() {}

  static JsonObject of(BrokerStatus status) {
    BrokerDetails broker = status.broker();
    return JSON.createObjectBuilder()
        .add("host", broker.host())
        .add("port", broker.port())
        .add("tls", broker.tls())
        .add("certificate", broker.certificate())
        .add("login", broker.login())
        .add("topic", broker.topic())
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

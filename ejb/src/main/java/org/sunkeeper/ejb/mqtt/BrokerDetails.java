package org.sunkeeper.ejb.mqtt;

import com.hivemq.client.mqtt.datatypes.MqttTopicFilter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.persistence.intake.BrokerAddress;

/**
 * A broker as an administrator describes it.
 *
 * @param password null if it was left out
 */
public record BrokerDetails(
    String host,
    int port,
    boolean tls,
    String certificate,
    String login,
    @Nullable String password,
    String topic) {
  private static final Bundle TEXTS = Bundle.beside(BrokerDetails.class);
  private static final int PLAIN_PORT = 1883;
  private static final int TLS_PORT = 8883;
  private static final int LONGEST_CERTIFICATE = 32_000;

  public static BrokerDetails read(Fields fields) {
    String host = fields.text("host");
    if (!host.matches("[\\w.-]+|[\\p{XDigit}]*:[\\p{XDigit}]*:[\\p{XDigit}:.]*")) {
      throw fields.refuse("host", TEXTS.text("broker.host"));
    }
    String topic = fields.text("topic");
    try {
      MqttTopicFilter.of(topic);
    } catch (IllegalArgumentException e) {
      throw fields.refuse("topic", TEXTS.text("broker.topic"));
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
    return new BrokerDetails(
        host,
        fields.has("port") ? fields.wholeNumber("port", 1, 65_535) : tls ? TLS_PORT : PLAIN_PORT,
        tls,
        certificate,
        login,
        fields.has("password") ? fields.secret("password") : null,
        topic);
  }

  /** Without a password, the old one stays for as long as host and login do. */
  BrokerAddress replacing(Optional<BrokerAddress> old) {
    String kept =
        old.filter(one -> one.host().equals(host) && one.login().equals(login))
            .map(BrokerAddress::password)
            .orElse("");
    return new BrokerAddress(
        host, port, tls, certificate, login, password == null ? kept : password, topic);
  }

  /** Never with its password. */
  @Override
  public String toString() {
    return host + ":" + port;
  }
}

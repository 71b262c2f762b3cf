package org.sunkeeper.ejb.mqtt;

import com.hivemq.client.mqtt.MqttClient;
import com.hivemq.client.mqtt.MqttGlobalPublishFilter;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt3.Mqtt3AsyncClient;
import com.hivemq.client.mqtt.mqtt3.Mqtt3ClientBuilder;
import com.hivemq.client.mqtt.mqtt3.exceptions.Mqtt3ConnAckException;
import com.hivemq.client.mqtt.mqtt3.message.publish.Mqtt3Publish;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5ConnAckException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.intake.BrokerAddress;
import org.sunkeeper.persistence.intake.SubscriptionToBroker;
import org.sunkeeper.persistence.intake.SubscriptionsToBrokers;

/** One connection to a broker. It acknowledges a message only once that is stored. */
final class Connection {
  private static final Bundle TEXTS = Bundle.beside(Connection.class);
  private static final Logger LOG = Logger.getLogger(Connection.class.getName());
  private static final int LONGEST_RECONNECT_SECONDS = 30;
  private static final long RETRY_MS = 3000;
  private static final int LONGEST_PROBLEM = 300;

  private final SubscriptionToBroker.Target target;
  private final SubscriptionsToBrokers subscriptions;
  private final Messages messages;
  private final Executor executor;
  private final Mqtt3AsyncClient client;
  private volatile boolean closed;

  Connection(
      SubscriptionToBroker.Target target,
      SubscriptionsToBrokers subscriptions,
      Messages messages,
      Executor executor) {
    this.target = target;
    this.subscriptions = subscriptions;
    this.messages = messages;
    this.executor = executor;
    BrokerAddress address = target.address();
    Mqtt3ClientBuilder builder =
        MqttClient.builder()
            .useMqttVersion3()
            .identifier(target.clientId())
            .serverHost(address.host())
            .serverPort(address.port())
            .automaticReconnect()
            .maxDelay(LONGEST_RECONNECT_SECONDS, TimeUnit.SECONDS)
            .applyAutomaticReconnect()
            .addConnectedListener(context -> subscribe())
            .addDisconnectedListener(
                context -> {
                  context.getReconnector().reconnect(!closed);
                  report(false, context.getCause());
                });
    if (address.tls()) {
      builder =
          builder
              .sslConfig()
              .trustManagerFactory(
                  address.certificate().isEmpty() ? null : trusting(address.certificate()))
              .applySslConfig();
    }
    if (!address.login().isEmpty()) {
      builder =
          builder
              .simpleAuth()
              .username(address.login())
              .password(address.password().getBytes(StandardCharsets.UTF_8))
              .applySimpleAuth();
    }
    client = builder.buildAsync();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The listeners hear how it goes.
  Connection open() {
    // Before connecting, since the broker at once sends what it has kept.
    client.publishes(MqttGlobalPublishFilter.ALL, this::receive, executor, true);
    client.connectWith().cleanSession(false).send();
    return this;
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private void subscribe() {
    if (closed) {
      client.disconnect();
    } else {
      client
          .subscribeWith()
          .topicFilter(target.address().topic())
          .qos(MqttQos.AT_LEAST_ONCE)
          .send()
          .whenComplete((answer, failure) -> report(failure == null, failure));
    }
  }

  private void receive(Mqtt3Publish message) {
    while (!closed) {
      try {
        messages.store(target.siteId(), message.getPayloadAsBytes());
        message.acknowledge();
        return;
      } catch (RuntimeException e) {
        LOG.log(
            Level.WARNING,
            "Could not store a message from " + target.address() + ", and will try again",
            e);
      }
      try {
        Thread.sleep(RETRY_MS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return;
      }
    }
  }

  private void report(boolean connected, @Nullable Throwable failure) {
    Throwable cause = failure;
    while (cause != null && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String problem =
        cause == null
            ? ""
            : cause instanceof Mqtt3ConnAckException refused
                ? TEXTS.text("broker.refused", refused.getMqttMessage().getReturnCode())
                : cause instanceof Mqtt5ConnAckException refused
                    ? TEXTS.text("broker.refused", refused.getMqttMessage().getReasonCode())
                    : cause.getMessage() == null
                        ? TEXTS.text("broker.noAnswer")
                        : cause.getMessage();
    if (!closed) {
      executor.execute(
          () ->
              subscriptions.noteConnection(
                  target,
                  connected && client.getState().isConnected(),
                  problem
                      .substring(0, Math.min(LONGEST_PROBLEM, problem.length()))
                      .replaceAll("\\p{Cc}", " ")));
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  void close() {
    closed = true;
    client.disconnect();
  }

  static TrustManagerFactory trusting(String pem) {
    try {
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (Certificate one :
          CertificateFactory.getInstance("X.509")
              .generateCertificates(
                  new ByteArrayInputStream(pem.getBytes(StandardCharsets.UTF_8)))) {
        store.setCertificateEntry("certificate " + store.size(), one);
      }
      if (store.size() == 0) {
        throw new GeneralSecurityException("No certificate");
      }
      TrustManagerFactory factory =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      factory.init(store);
      return factory;
    } catch (GeneralSecurityException | IOException e) {
      throw Refusal.invalidField("certificate", TEXTS.text("broker.certificate"));
    }
  }
}

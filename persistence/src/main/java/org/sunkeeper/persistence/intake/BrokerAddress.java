package org.sunkeeper.persistence.intake;

import jakarta.persistence.Embeddable;

/**
 * Where a site's readings are published.
 *
 * @param certificate in PEM, to be trusted in place of the usual authorities, or empty
 */
@Embeddable
public record BrokerAddress(
    String host,
    int port,
    boolean tls,
    String certificate,
    String login,
    String password,
    String topic) {

  @Override
  public String toString() {
    return host + ":" + port;
  }
}

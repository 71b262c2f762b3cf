package org.sunkeeper.ejb.mqtt;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.Optional;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.persistence.intake.BrokerAddress;
import org.sunkeeper.persistence.intake.SubscriptionToBroker;
import org.sunkeeper.persistence.intake.SubscriptionsToBrokers;
import org.sunkeeper.persistence.plant.Site;

/** Points a site at its MQTT broker. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class Brokers {

  @Inject Access access;
  @Inject SubscriptionsToBrokers subscriptions;
  @Inject Event<Changed> changes;

  /** Tells the connections to look again. */
  public record Changed() {}

  public Optional<BrokerStatus> get(String siteKey) {
    return subscriptions.find(access.site(siteKey).id()).map(BrokerStatus::of);
  }

  @Audited("audit.connected")
  public BrokerStatus put(String siteKey, Request<BrokerDetails> request) {
    Site site = access.site(siteKey);
    Optional<SubscriptionToBroker> old = subscriptions.find(site.id());
    BrokerAddress address = request.get().replacing(old.map(one -> one.target().address()));
    SubscriptionToBroker subscription =
        old.orElseGet(() -> new SubscriptionToBroker(site, address));
    subscription.pointAt(address);
    subscriptions.add(subscription);
    changes.fire(new Changed());
    return BrokerStatus.of(subscription);
  }

  @Audited("audit.removed")
  public void remove(String siteKey) {
    subscriptions.remove(access.site(siteKey).id());
    changes.fire(new Changed());
  }
}

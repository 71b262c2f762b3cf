package org.sunkeeper.ejb.mqtt;

import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sunkeeper.persistence.intake.SubscriptionToBroker;
import org.sunkeeper.persistence.intake.SubscriptionsToBrokers;

/** Keeps a connection for each subscription. */
@ApplicationScoped
public class Connections {
  private final Map<SubscriptionToBroker.Target, Connection> open = new HashMap<>();

  @Inject SubscriptionsToBrokers subscriptions;
  @Inject Messages messages;
  @Resource ManagedExecutorService executor;

  /** Opens and closes connections, until they are those that are stored. */
  public synchronized void follow() {
    List<SubscriptionToBroker.Target> wanted = subscriptions.targets();
    List.copyOf(open.keySet()).stream()
        .filter(target -> !wanted.contains(target))
        .forEach(target -> Objects.requireNonNull(open.remove(target)).close());
    wanted.forEach(
        target ->
            open.computeIfAbsent(
                target, one -> new Connection(one, subscriptions, messages, executor).open()));
  }

  void followAfterCommit(
      @Observes(during = TransactionPhase.AFTER_SUCCESS) Brokers.Changed changed) {
    executor.execute(this::follow);
  }

  @PreDestroy
  synchronized void close() {
    open.values().forEach(Connection::close);
  }
}

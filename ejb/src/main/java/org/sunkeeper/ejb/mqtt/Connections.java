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
import org.sunkeeper.ejb.jobs.JobRunner;
import org.sunkeeper.persistence.intake.SubscriptionToBroker;
import org.sunkeeper.persistence.intake.SubscriptionsToBrokers;
import org.sunkeeper.persistence.jobs.Nodes;

/** Keeps a connection for each subscription, on the first by name of the nodes that are alive. */
@ApplicationScoped
public class Connections {
  private final Map<SubscriptionToBroker.Target, Connection> open = new HashMap<>();

  @Inject SubscriptionsToBrokers subscriptions;
  @Inject Messages messages;
  @Inject Nodes nodes;
  @Resource ManagedExecutorService executor;

  /** Opens and closes connections, until they are those that are stored. */
  public synchronized void follow() {
    List<SubscriptionToBroker.Target> wanted =
        nodes.alive().indexOf(JobRunner.NODE) == 0 ? subscriptions.targets() : List.of();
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

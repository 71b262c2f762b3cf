package org.sunkeeper.ejb.jobs;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Trouble;
import org.sunkeeper.persistence.jobs.Job;
import org.sunkeeper.persistence.jobs.Jobs;
import org.sunkeeper.persistence.jobs.Nodes;

/** Runs tasks in the background, and keeps their progress where every node can read it. */
@ApplicationScoped
public class JobRunner {
  private static final Bundle TEXTS = Bundle.beside(JobRunner.class);
  private static final Logger LOG = Logger.getLogger(JobRunner.class.getName());
  public static final String NODE = System.getProperty("jboss.node.name", "sunkeeper");

  private static final String CUT_SHORT = TEXTS.text("job.cutShort");

  /** Outcomes that the database was not there to take. */
  private final Map<UUID, Consumer<Job>> unrecorded = new ConcurrentHashMap<>();

  @Inject Jobs jobs;
  @Inject Nodes nodes;
  @Resource ManagedExecutorService executor;
  @Inject Clock clock;

  UUID start(Task<String> task, String askedBy) {
    UUID id = jobs.add(task.siteId(), askedBy, NODE, clock.instant());
    executor.execute(() -> run(id, task));
    return id;
  }

  /** Their transactions were rolled back when this node stopped. */
  public void failInterrupted() {
    jobs.failRunning(NODE::equals, CUT_SHORT);
  }

  /**
   * Ends the jobs that no one would: those of a node that is gone, and those that ended in an
   * outage.
   */
  public void settleOrphans() {
    Set.copyOf(unrecorded.keySet()).forEach(this::record);
    List<String> alive = nodes.alive();
    if (alive.contains(NODE)) {
      jobs.failRunning(node -> !alive.contains(node), CUT_SHORT);
    }
  }

  private void record(UUID id) {
    Optional.ofNullable(unrecorded.get(id)).ifPresent(outcome -> jobs.update(id, outcome));
    unrecorded.remove(id);
  }

  private void run(UUID id, Task<String> task) {
    String cause = TEXTS.text("job.failed");

    try {
      String result = task.work().run(percent -> jobs.update(id, job -> job.advance(percent)));
      unrecorded.put(id, job -> job.finish(result));
    } catch (Refusal refusal) {
      cause = refusal.detail();
    } catch (RuntimeException e) {
      LOG.log(Level.SEVERE, "Job " + id + " failed", e);
      cause = Trouble.in(e).orElse(cause);
    } finally {
      String told = cause;
      unrecorded.putIfAbsent(id, job -> job.fail(told));
      record(id);
    }
  }
}

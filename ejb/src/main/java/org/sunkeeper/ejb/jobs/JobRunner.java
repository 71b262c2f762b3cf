package org.sunkeeper.ejb.jobs;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.jobs.Jobs;

/** Runs tasks in the background, and keeps their progress where every node can read it. */
@ApplicationScoped
public class JobRunner {
  private static final Logger LOG = Logger.getLogger(JobRunner.class.getName());
  public static final String NODE = System.getProperty("jboss.node.name", "sunkeeper");

  @Inject Jobs jobs;
  @Resource ManagedExecutorService executor;

  UUID start(Task task, String askedBy) {
    UUID id = jobs.add(task.siteId(), askedBy, NODE);
    executor.execute(() -> run(id, task));
    return id;
  }

  /** Their transactions were rolled back when this node stopped. */
  public void failInterrupted() {
    jobs.failRunning(
        NODE, "The server stopped before this was finished, so nothing was stored. Send it again.");
  }

  private void run(UUID id, Task task) {
    String cause =
        "This failed on the server, and nothing was stored. The server's log has the cause.";
    boolean done = false;
    try {
      JsonObject result = task.work().run(percent -> jobs.update(id, job -> job.advance(percent)));
      jobs.update(id, job -> job.finish(result.toString()));
      done = true;
    } catch (Refusal refusal) {
      cause = refusal.detail();
    } catch (RuntimeException e) {
      LOG.log(Level.SEVERE, "Job " + id + " failed", e);
    } finally {
      String told = cause;
      if (!done) {
        jobs.update(id, job -> job.fail(told));
      }
    }
  }
}

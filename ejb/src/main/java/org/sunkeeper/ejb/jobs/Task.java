package org.sunkeeper.ejb.jobs;

import jakarta.json.JsonObject;
import java.util.function.IntConsumer;

/** Long work that a use case has checked and allowed, and that can now run on any thread. */
public record Task(long siteId, Work work) {

  @FunctionalInterface
  public interface Work {
    JsonObject run(IntConsumer percentDone);
  }

  /** This work, and then another at the same site. */
  public Task then(Task next) {
    return new Task(
        siteId,
        percentDone -> {
          work.run(percentDone);
          return next.work.run(percentDone);
        });
  }

  public JsonObject runNow() {
    return work.run(percent -> {});
  }
}

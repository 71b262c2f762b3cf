package org.sunkeeper.ejb.jobs;

import jakarta.json.JsonObject;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Long work that a use case has checked and allowed, and that can now run on any thread. */
public record Task(@Nullable Long siteId, Work work) {

  @FunctionalInterface
  public interface Work {
    JsonObject run(IntConsumer percentDone);
  }

  /** Only the person who starts it can follow it. */
  public static Task acrossSites(Work work) {
    return new Task(null, work);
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

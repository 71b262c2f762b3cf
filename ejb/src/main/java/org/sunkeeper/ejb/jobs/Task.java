package org.sunkeeper.ejb.jobs;

import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Long work that a use case has checked and allowed, and that can now run on any thread.
 *
 * @param <R> its result
 */
public record Task<R>(@Nullable Long siteId, Work<R> work) {

  @FunctionalInterface
  public interface Work<R> {
    R run(IntConsumer percentDone);
  }

  /** Only the person who starts it can follow it. */
  public static <R> Task<R> acrossSites(Work<R> work) {
    return new Task<>(null, work);
  }

  /** This work, and then another at the same site. */
  public <N> Task<N> then(Task<N> next) {
    return new Task<>(
        siteId,
        percentDone -> {
          work.run(percentDone);
          return next.work.run(percentDone);
        });
  }

  /** The same work with its result in another form, such as a route's document. */
  public <N> Task<N> map(Function<R, N> form) {
    return new Task<>(siteId, percentDone -> form.apply(work.run(percentDone)));
  }

  public R runNow() {
    return work.run(percent -> {});
  }
}

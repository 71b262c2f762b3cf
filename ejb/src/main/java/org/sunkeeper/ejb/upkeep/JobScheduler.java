package org.sunkeeper.ejb.upkeep;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scheduler. It lives in a module above this one, which pages may not call. */
public interface JobScheduler {
  /** A paused job has no next run. */
  record Entry(String job, Schedule schedule, boolean paused, @Nullable Instant next) {}

  List<Entry> entries();

  void runNow(String job);

  void pause(String job, boolean paused);

  void change(String job, Schedule schedule);
}

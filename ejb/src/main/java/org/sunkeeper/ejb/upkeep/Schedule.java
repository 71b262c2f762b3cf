package org.sunkeeper.ejb.upkeep;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scheduler. It lives in a module above this one, which pages may not call. */
public interface Schedule {
  /** A paused chore has no next run. */
  record Entry(String chore, Rhythm rhythm, boolean paused, @Nullable Instant next) {}

  List<Entry> entries();

  void runNow(String chore);

  void pause(String chore, boolean paused);

  void change(String chore, Rhythm rhythm);
}

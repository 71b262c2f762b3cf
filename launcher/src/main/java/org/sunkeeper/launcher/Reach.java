package org.sunkeeper.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The instance's database for one command: the user's own, a running one, or one started for this.
 */
final class Reach implements AutoCloseable {
  final Database database;
  private final @Nullable DataFolder locked;
  private final @Nullable EmbeddedPostgres started;

  private Reach(
      Database database, @Nullable DataFolder locked, @Nullable EmbeddedPostgres started) {
    this.database = database;
    this.locked = locked;
    this.started = started;
  }

  /** Of an instance that has been started before. It may be running. */
  static Reach existing(Options options) throws IOException, InterruptedException {
    Optional<String> own = options.databaseUrl();
    if (own.isPresent()) {
      return new Reach(Database.of(own.get()), null, null);
    }
    Path folder = options.dataFolder("data");
    if (!EmbeddedPostgres.existsIn(folder)) {
      throw new Failure(
          "The data folder "
              + folder
              + " has no database that you can read. Name the instance's with --data, or its"
              + " database with --db-url.");
    }
    Optional<DataFolder> free = DataFolder.tryLock(folder);
    return free.isPresent()
        ? embedded(free.get())
        : new Reach(EmbeddedPostgres.runningIn(folder), null, null);
  }

  /** Of a data folder that no instance is running on. */
  static Reach exclusive(Options options) throws IOException, InterruptedException {
    DataFolder data = DataFolder.lock(options.dataFolder("data"));
    Optional<String> own = options.databaseUrl();
    return own.isPresent() ? new Reach(Database.of(own.get()), data, null) : embedded(data);
  }

  /** A killed launcher may have left both running, and the server must then keep its database. */
  private static Reach embedded(DataFolder data) throws IOException, InterruptedException {
    EmbeddedPostgres postgres = new EmbeddedPostgres(data);
    return postgres.isRunning()
        ? new Reach(EmbeddedPostgres.runningIn(data.resolve("")), data, null)
        : new Reach(postgres.start(), data, postgres);
  }

  @Override
  public void close() throws IOException {
    try {
      if (started != null) {
        started.stop();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      if (locked != null) {
        locked.close();
      }
    }
  }
}

package org.sunkeeper.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * Fills an empty database from a backup, with the tables as they were then. The next start migrates
 * them.
 */
final class Restore implements AutoCloseable {
  private final ZipFile zip;
  private final Properties manifest = new Properties();

  /** Checks the whole file, before anything is changed. */
  Restore(Path file) throws IOException {
    zip = BackupFile.open(file);
    try (InputStream in = zip.getInputStream(zip.getEntry(BackupFile.MANIFEST))) {
      manifest.load(in);
    }
    if (!BackupFile.FORMAT.equals(manifest.getProperty("format"))
        || !Database.knowsMigration(manifest.getProperty("migration"))) {
      throw new Failure(
          file + " was made by a newer Sunkeeper. Restore it with that release or a later one.");
    }
  }

  void into(Database database) throws IOException, SQLException {
    if (database.use() != Database.Use.NONE) {
      throw new Failure(
          "This instance is in use: its database holds data, which a restore would overwrite."
              + " Choose an empty data folder with --data, or an empty database with --db-url.");
    }
    Logger.getLogger("").setLevel(Level.SEVERE);
    Flyway flyway =
        Flyway.configure()
            .dataSource(database.url(), database.user(), database.password())
            .locations("classpath:" + Database.MIGRATIONS)
            .target(manifest.getProperty("migration").replaceFirst("^V(\\d+)__.*", "$1"))
            .cleanDisabled(false)
            .load();
    // A first start or a restore that was cut short may have left tables, perhaps of another
    // release.
    if (flyway.info().applied().length > 0) {
      flyway.clean();
    }
    flyway.migrate();
    try (Connection connection = database.connect()) {
      connection.setAutoCommit(false);
      fill(connection);
      connection.commit();
    }
  }

  private void fill(Connection connection) throws IOException, SQLException {
    CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
    for (String table : Sql.tables(connection)) {
      ZipEntry entry = zip.getEntry(BackupFile.entryOf(table));
      if (entry != null) {
        try (InputStream rows = zip.getInputStream(entry)) {
          copy.copyIn("copy " + Sql.withColumns(connection, table) + " from stdin", rows);
        }
      }
    }
    for (String sequence : Sql.sequences(connection)) {
      Sql.column(
          connection,
          "select setval(?::regclass, ?::bigint)",
          sequence,
          manifest.getProperty("sequence." + sequence));
    }
    // The runs that held these triggers are not in the backup, and would never let go of them.
    Sql.column(
        connection,
        "update qrtz_triggers set trigger_state = case when trigger_state like 'PAUSED%' then"
            + " 'PAUSED' else 'WAITING' end returning 1");
    Sql.column(connection, "analyze");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}

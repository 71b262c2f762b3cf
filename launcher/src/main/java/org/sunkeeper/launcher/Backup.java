package org.sunkeeper.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** Copies a database from one snapshot, so it may be in use. */
final class Backup {
  /** Migrations make the first again, and the others describe only this moment. */
  private static final Set<String> LEFT_OUT =
      Set.of(
          "flyway_schema_history",
          "qrtz_fired_triggers",
          "qrtz_scheduler_state",
          "qrtz_locks",
          "failed_login");

  private Backup() {}

  static void write(Database database, Path file) throws IOException, SQLException {
    if (database.use() == Database.Use.NONE) {
      throw new Failure("The database " + database + " has nothing of Sunkeeper's to back up.");
    }
    try (Connection connection = database.connect()) {
      connection.setAutoCommit(false);
      connection.setReadOnly(true);
      connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
      BackupFile.write(file, zip -> copy(connection, zip));
    }
  }

  private static void copy(Connection connection, ZipOutputStream zip)
      throws IOException, SQLException {
    Properties manifest = new Properties();
    manifest.setProperty("format", BackupFile.FORMAT);
    manifest.setProperty(
        "migration",
        Sql.column(
                connection,
                "select script from flyway_schema_history order by installed_rank desc limit 1")
            .get(0));
    CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
    for (String table : Sql.tables(connection)) {
      if (!LEFT_OUT.contains(table)) {
        zip.putNextEntry(new ZipEntry(BackupFile.entryOf(table)));
        copy.copyOut("copy " + Sql.withColumns(connection, table) + " to stdout", zip);
      }
    }
    for (String sequence : Sql.sequences(connection)) {
      manifest.setProperty(
          "sequence." + sequence,
          Sql.column(connection, "select last_value from " + Sql.quoted(connection, sequence))
              .get(0));
    }
    zip.putNextEntry(new ZipEntry(BackupFile.MANIFEST));
    manifest.store(zip, "A backup of Sunkeeper");
  }
}

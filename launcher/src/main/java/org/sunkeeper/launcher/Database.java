package org.sunkeeper.launcher;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.postgresql.Driver;

/** How to reach a PostgreSQL database. The address holds no password. */
public record Database(String url, String user, String password) {

  static final String MIGRATIONS = "org/sunkeeper/migrations";

  /** Who has used a database so far. */
  enum Use {
    NONE,
    DEMO,
    REAL
  }

  static Database of(String jdbcUrl) {
    // The driver would log a malformed address, password and all.
    Logger driverLog = Logger.getLogger("org.postgresql");
    driverLog.setLevel(Level.OFF);
    Properties parts = Driver.parseURL(jdbcUrl, null);
    if (parts == null) {
      throw new Failure(
          "--db-url must look like"
              + " jdbc:postgresql://host:5432/database?user=NAME&password=SECRET.");
    }
    String[] halves = jdbcUrl.split("\\?", 2);
    String others =
        Arrays.stream(halves.length > 1 ? halves[1].split("&", -1) : new String[0])
            .filter(part -> !part.startsWith("user=") && !part.startsWith("password="))
            .collect(Collectors.joining("&"));
    return new Database(
        others.isEmpty() ? halves[0] : halves[0] + "?" + others,
        parts.getProperty("user", System.getProperty("user.name")),
        parts.getProperty("password", ""));
  }

  /**
   * What standalone.xml reads. WildFly takes no empty password, and a trusting database ignores it.
   */
  public Map<String, String> environment() {
    return Map.of(
        "SUNKEEPER_JDBC_URL", url,
        "SUNKEEPER_JDBC_USER", user,
        "SUNKEEPER_JDBC_PASSWORD", password.isEmpty() ? "none" : password);
  }

  public Connection connect() throws SQLException {
    return DriverManager.getConnection(url, user, password);
  }

  static boolean knowsMigration(String script) {
    return Database.class.getResource("/" + MIGRATIONS + "/" + script) != null;
  }

  /** Refuses one that a newer release has migrated. */
  Use use() {
    try (Connection connection = connect()) {
      if (holds(connection, "to_regclass('flyway_schema_history') is not null")
          && !Sql.column(
                  connection, "select script from flyway_schema_history where version is not null")
              .stream()
              .allMatch(Database::knowsMigration)) {
        throw new Failure(
            "The database is newer than this Sunkeeper: a later release has migrated it. Start that"
                + " release, or restore a backup from before the upgrade.");
      }
      if (!holds(
              connection,
              "to_regclass('person') is not null and to_regclass('setting') is not null")
          || !holds(connection, "exists (select from person)")) {
        return Use.NONE;
      }
      return holds(connection, "exists (select from setting where name = 'demo.firstStart')")
          ? Use.DEMO
          : Use.REAL;
    } catch (SQLException e) {
      throw new Failure("Cannot use the database " + url + ": " + e.getMessage());
    }
  }

  private static boolean holds(Connection connection, String condition) throws SQLException {
    return !Sql.column(connection, "select 1 where " + condition).isEmpty();
  }

  @Override
  public String toString() {
    return url;
  }
}

package org.sunkeeper.launcher;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that every verb takes. Each also has an environment variable. */
final class Options {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      defaultValue = "${env:SUNKEEPER_DATA}",
      description =
          "The folder for the database and logs (SUNKEEPER_DATA). Default: ~/.sunkeeper/data, or"
              + " ~/.sunkeeper/demo; for root, in /var/lib/sunkeeper.")
  @Nullable String data;

  @Option(
      names = "--port",
      paramLabel = "N",
      scope = ScopeType.INHERIT,
      defaultValue = "${env:SUNKEEPER_PORT:-8080}",
      description = "The web port (SUNKEEPER_PORT). Default: 8080.")
  int port;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      scope = ScopeType.INHERIT,
      defaultValue = "${env:SUNKEEPER_BIND:-127.0.0.1}",
      description = "The address to listen on (SUNKEEPER_BIND). Default: 127.0.0.1.")
  String bind;

  @Option(
      names = "--db-url",
      paramLabel = "JDBC_URL",
      scope = ScopeType.INHERIT,
      description =
          "Your own PostgreSQL (SUNKEEPER_DB_URL), as"
              + " jdbc:postgresql://host/database?user=NAME&password=SECRET.")
  @Nullable String dbUrl;

  @Option(
      names = "--behind-proxy",
      scope = ScopeType.INHERIT,
      defaultValue = "${env:SUNKEEPER_BEHIND_PROXY:-false}",
      description =
          "Trusts a proxy's X-Forwarded-For and X-Forwarded-Proto (SUNKEEPER_BEHIND_PROXY=true).")
  boolean behindProxy;

  Path dataFolder(String usualName) {
    if (data != null && !data.isBlank()) {
      return Path.of(data);
    }
    // Where namespaces are barred, PostgreSQL runs as a user who cannot enter root's home.
    if (System.getProperty("user.name").equals("root")) {
      return Path.of("/var/lib/sunkeeper", usualName);
    }
    return Path.of(
        variable("HOME").orElse(System.getProperty("user.home")), ".sunkeeper", usualName);
  }

  /** Not a picocli default, which would expand a dollar sign in the password. */
  Optional<String> databaseUrl() {
    return Optional.ofNullable(dbUrl)
        .filter(url -> !url.isBlank())
        .or(() -> variable("SUNKEEPER_DB_URL"));
  }

  static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
  }
}

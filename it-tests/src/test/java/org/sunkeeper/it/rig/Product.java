package org.sunkeeper.it.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.launcher.Database;
import org.sunkeeper.launcher.EmbeddedPostgres;

/** The product, started by the README's command from outside the checkout. */
public final class Product implements AutoCloseable {
  public static final String PASSWORD = "only-for-tests";

  /** A server that lives for minutes spends more on the optimising compiler than it gets back. */
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  /** The tag of a test class that does not use {@link #shared()}. */
  public static final String OWN_SERVER = "own-server";

  static final boolean BENCHMARKS = Boolean.getBoolean("sunkeeper.benchmarks");

  private static Product shared;

  private final Process process;
  private final Path output;
  private final Path data;
  private final int port;

  /** Starts the checkout's command without waiting for it. */
  public Product(Path data, int port, Map<String, String> environment, String... arguments)
      throws IOException {
    this(
        List.of(SharedData.checkout().resolve("sunkeeper").toRealPath().toString()),
        data,
        port,
        environment,
        arguments);
  }

  public Product(
      List<String> program,
      Path data,
      int port,
      Map<String, String> environment,
      String... arguments)
      throws IOException {
    this.data = data;
    this.port = port;
    output = Scratch.folder().resolve("output");
    List<String> command = new ArrayList<>(program);
    command.addAll(List.of(arguments));
    command.addAll(List.of("--data", data.toString(), "--port", Integer.toString(port)));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(output.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("SUNKEEPER_"));
    if (!BENCHMARKS) {
      builder.environment().put("SUNKEEPER_JAVA_OPTS", QUICK_START);
    }
    builder.environment().putAll(environment);
    process = builder.start();
    Scratch.atExit(this);
  }

  public static Product start(Path data, String... arguments) throws Exception {
    Map<String, String> environment = Map.of("SUNKEEPER_ADMIN_PASSWORD", PASSWORD);
    return new Product(data, EmbeddedPostgres.freePort(), environment, arguments).ready();
  }

  /** One instance for all tests that only need it to be running. */
  public static synchronized Product shared() {
    if (shared == null) {
      try {
        shared = start(Scratch.folder().resolve("data"), "start");
      } catch (Exception e) {
        throw new IllegalStateException(e);
      }
    }
    return shared;
  }

  /** The shared one while no test has registered a site there, and else a new one. */
  public static Product withoutSites() throws Exception {
    return shared().admin().get("sites").list().isEmpty()
        ? shared()
        : start(Scratch.folder().resolve("data"), "start");
  }

  public Product ready() throws Exception {
    Patience.until(
        "it has started", () -> !process.isAlive() || output().contains("running at " + address()));
    assertThat(process.isAlive()).as(output()).isTrue();
    return this;
  }

  /** Waits for a start that must fail, and returns what it printed. */
  public String failure() throws Exception {
    Patience.until("it has given up", () -> !process.isAlive() || output().contains("running at"));
    assertThat(process.isAlive()).as(output()).isFalse();
    assertThat(process.exitValue()).isEqualTo(1);
    return output();
  }

  /** Waits for a command that must succeed, and returns what it printed. */
  public String success() throws Exception {
    assertThat(process.waitFor()).as(output()).isZero();
    return output();
  }

  /** The password that it printed. */
  public String printedPassword() throws IOException {
    return Pattern.compile("Password: (\\S+)")
        .matcher(output())
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  public String log() throws IOException {
    return Files.readString(data.resolve("logs/server.log"));
  }

  /** The address of a database in its PostgreSQL, with the login. */
  public String databaseUrl(String name) throws IOException {
    return databaseUrl(database(), name);
  }

  public static String databaseUrl(Database server, String name) {
    return server.url().replaceFirst("postgres$", name)
        + "?user="
        + server.user()
        + "&password="
        + server.password();
  }

  /** The first value of the answer, if there is one. */
  public String sql(String statement) throws IOException, SQLException {
    try (Connection connection = database().connect();
        Statement query = connection.createStatement()) {
      return query.execute(statement) && query.getResultSet().next()
          ? query.getResultSet().getString(1)
          : null;
    }
  }

  public URI address() {
    return URI.create("http://127.0.0.1:" + port + "/");
  }

  public Api anonymous() {
    return new Api(address(), "");
  }

  public Api admin() {
    return anonymous().asUser("admin", PASSWORD).withNewToken("{\"name\": \"tests\"}");
  }

  public String output() throws IOException {
    return Files.readString(output);
  }

  public Path data() {
    return data;
  }

  public int port() {
    return port;
  }

  public Process launcher() {
    return process;
  }

  public ProcessHandle server() {
    return process
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .findFirst()
        .orElseThrow();
  }

  public ProcessHandle postgres() throws IOException {
    return ProcessHandle.of(Long.parseLong(postmasterLine(0))).orElseThrow();
  }

  public Database database() throws IOException {
    return new Database(
        "jdbc:postgresql://127.0.0.1:" + postmasterLine(3) + "/postgres",
        "sunkeeper",
        Files.readString(data.resolve("database-password")));
  }

  private String postmasterLine(int line) throws IOException {
    return Files.readAllLines(data.resolve("database/cluster/postmaster.pid")).get(line);
  }

  @Override
  public void close() throws InterruptedException {
    process.destroy();
    process.waitFor();
  }
}

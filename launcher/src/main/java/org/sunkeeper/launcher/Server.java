package org.sunkeeper.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The WildFly process. All that it writes goes into the data folder. */
public final class Server {
  /**
   * ND4J's memory lies outside the heap, and JavaCPP would measure the whole process against it.
   */
  public static final List<String> JVM_OPTIONS =
      List.of(
          "-Xms256m",
          "-Xmx1536m",
          "-XX:+UseG1GC",
          "-XX:+ExplicitGCInvokesConcurrent",
          "-XX:+ExitOnOutOfMemoryError",
          "-Djava.awt.headless=true",
          "-Duser.timezone=UTC",
          "-Dfile.encoding=UTF-8",
          "-Dorg.bytedeco.javacpp.maxBytes=512m",
          "-Dorg.bytedeco.javacpp.maxPhysicalBytes=0",
          "--add-opens=java.base/java.lang=ALL-UNNAMED",
          "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
          "--add-opens=java.base/java.lang.reflect=ALL-UNNAMED",
          "--add-opens=java.base/java.io=ALL-UNNAMED",
          "--add-opens=java.base/java.net=ALL-UNNAMED",
          "--add-opens=java.base/java.security=ALL-UNNAMED",
          "--add-opens=java.base/java.util=ALL-UNNAMED",
          "--add-opens=java.base/java.util.concurrent=ALL-UNNAMED",
          "--add-opens=java.management/javax.management=ALL-UNNAMED",
          "--add-opens=java.naming/javax.naming=ALL-UNNAMED");

  private static final Duration START_PATIENCE = Duration.ofMinutes(15);
  private static final long STOP_PATIENCE_SECONDS = 20;
  private static final int NODE_NAME_BYTES = 8;

  /** WildFly's code for "started, with errors". */
  private static final String FAILED_START = "WFLYSRV0026";

  private final Process process;
  private final Path logs;
  private final WebAddress address;

  Server(
      DataFolder data, WebAddress address, Map<String, String> environment, List<String> properties)
      throws IOException {
    this.address = address;
    Path wildfly = Path.of(System.getProperty("sunkeeper.wildfly"));
    Path base = data.emptyFolder("server");
    Path configuration = Files.createDirectory(base.resolve("configuration"));
    for (String file : List.of("standalone.xml", "logging.properties")) {
      Files.copy(wildfly.resolve("configuration").resolve(file), configuration.resolve(file));
    }
    logs = data.folder("logs");

    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add(baseOption(data));
    command.addAll(JVM_OPTIONS);
    command.addAll(
        List.of(
            "-Djboss.home.dir=" + wildfly,
            "-Djboss.server.log.dir=" + logs,
            "-Djboss.node.name=" + data.keptSecret("node-name", NODE_NAME_BYTES),
            "-Djboss.bind.address=" + address.address().getHostAddress(),
            "-Djboss.http.port=" + address.port(),
            "-Dlogging.configuration=" + configuration.resolve("logging.properties").toUri(),
            "-Djava.io.tmpdir=" + Files.createDirectory(base.resolve("uploads")),
            "-Dorg.bytedeco.javacpp.cachedir=" + data.folder("native"),
            "-Dsunkeeper.inbox=" + data.folder("inbox")));
    command.addAll(properties);
    Options.variable("SUNKEEPER_JAVA_OPTS")
        .ifPresent(extra -> command.addAll(List.of(extra.strip().split("\\s+"))));
    command.addAll(
        List.of(
            "-jar",
            wildfly.resolve("jboss-modules.jar").toString(),
            "-mp",
            wildfly.resolve("modules").toString(),
            "org.jboss.as.standalone"));

    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(base.toFile())
            .redirectErrorStream(true)
            .redirectOutput(console().toFile());
    builder.environment().remove("SUNKEEPER_ADMIN_PASSWORD");
    builder.environment().remove("SUNKEEPER_DB_URL");
    builder.environment().putAll(environment);
    // The networks are small: more threads only add waiting, and would change the rounding.
    builder.environment().put("OMP_NUM_THREADS", "1");
    process = builder.start();
  }

  /** Stops a server that a killed launcher left running on this folder. */
  static void stopLeftover(DataFolder data) throws InterruptedException {
    String option = baseOption(data) + " ";
    List<ProcessHandle> leftovers =
        ProcessHandle.allProcesses()
            .filter(other -> other.info().command().orElse("").endsWith("java"))
            .filter(other -> other.info().commandLine().orElse("").contains(option))
            .toList();
    for (ProcessHandle leftover : leftovers) {
      stop(leftover);
    }
  }

  void awaitReady() throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(START_PATIENCE);
    while (address.illness().isPresent()) {
      boolean failed = new String(Files.readAllBytes(console()), UTF_8).contains(FAILED_START);
      if (failed || !process.isAlive() || Instant.now().isAfter(deadline)) {
        throw new Failure("The server did not start. The cause is in " + console());
      }
      Thread.sleep(250);
    }
  }

  boolean endsWithin(Duration time) throws InterruptedException {
    return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
  }

  Path console() {
    return logs.resolve("console.log");
  }

  void stop() throws InterruptedException {
    stop(process.toHandle());
  }

  private static void stop(ProcessHandle server) throws InterruptedException {
    server.destroy();
    try {
      server.onExit().get(STOP_PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException | ExecutionException e) {
      server.destroyForcibly();
    }
  }

  private static String baseOption(DataFolder data) {
    return "-Djboss.server.base.dir=" + data.resolve("server");
  }
}

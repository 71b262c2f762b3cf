package org.sunkeeper.launcher;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A PostgreSQL of the instance's own: on loopback, with a password, checksums and fsync. */
public final class EmbeddedPostgres {
  private static final String USER = "sunkeeper";
  private static final int PASSWORD_BYTES = 24;
  private static final String PATIENCE_SECONDS = "--timeout=600";
  private static final int START_ATTEMPTS = 10;
  private static final long RETRY_MS = 2000;

  private final DataFolder data;
  private final Path bin;
  private final Path home;
  private final Path cluster;
  private final PostgresUser user;
  private int port;

  public EmbeddedPostgres(DataFolder data) throws IOException, InterruptedException {
    this.data = data;
    bin = PostgresBinaries.unpack(data);
    home = data.folder("database");
    cluster = home.resolve("cluster");
    user = PostgresUser.choose();
  }

  public Database start() throws IOException, InterruptedException {
    String password = data.keptSecret("database-password", PASSWORD_BYTES);
    user.takeOver(home);
    if (Files.notExists(cluster)) {
      create(password);
    }
    // A launcher that was killed leaves its database running, or only the file that says so.
    stop();
    port = freePort();
    // After a kill, its other processes hold on to their memory for a moment.
    for (int attempt = 1; !launch(); attempt++) {
      if (attempt == START_ATTEMPTS) {
        throw new Failure("PostgreSQL did not start. Its log is " + log());
      }
      Thread.sleep(RETRY_MS);
    }
    return at(port, password);
  }

  /** Starts it again on the same port if it has ended, as it does when its disk is full. */
  void revive() throws IOException, InterruptedException {
    if (!isRunning() && launch()) {
      System.out.println("PostgreSQL had stopped, and runs again. Its log is " + log());
    }
  }

  private boolean launch() throws IOException, InterruptedException {
    Files.deleteIfExists(cluster.resolve("postmaster.pid"));
    String settings =
        "-p "
            + port
            + " -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=on -c"
            + " synchronous_commit=on -c jit=off -c log_min_error_statement=panic -c"
            + " log_checkpoints=off";
    return run(
            "pg_ctl",
            "start",
            "--wait",
            PATIENCE_SECONDS,
            "-D",
            cluster,
            "-l",
            log(),
            "-o",
            settings)
        .succeeded();
  }

  private Path log() {
    return home.resolve("postgresql.log");
  }

  static boolean existsIn(Path dataFolder) {
    return Files.isDirectory(dataFolder.resolve("database/cluster"));
  }

  /** Of an instance that another process runs. */
  static Database runningIn(Path dataFolder) throws IOException {
    Path file = dataFolder.resolve("database/cluster/postmaster.pid");
    List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
    if (lines.size() < 4) {
      throw new Failure("This instance is starting or stopping. Try again in a moment.");
    }
    return at(
        Integer.parseInt(lines.get(3).strip()),
        Files.readString(dataFolder.resolve("database-password")).strip());
  }

  private static Database at(int port, String password) {
    return new Database("jdbc:postgresql://127.0.0.1:" + port + "/postgres", USER, password);
  }

  public void stop() throws IOException, InterruptedException {
    if (isRunning()) {
      run("pg_ctl", "stop", "--wait", PATIENCE_SECONDS, "--mode=fast", "-D", cluster);
    }
  }

  /**
   * The id in the file may since have gone to another program, or be a copied folder's original.
   */
  boolean isRunning() throws IOException {
    Path file = cluster.resolve("postmaster.pid");
    List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
    return lines.size() > 1
        && lines.get(0).matches("\\d{1,9}")
        && lines.get(1).equals(cluster.toString())
        && ProcessHandle.of(Long.parseLong(lines.get(0)))
            .flatMap(process -> process.info().commandLine())
            .filter(command -> command.contains(cluster.toString()))
            .isPresent();
  }

  /** In a folder beside its place, so that a start that is cut short leaves no half database. */
  private void create(String password) throws IOException, InterruptedException {
    Path draft = data.emptyFolder("database/creating");
    Path passwordFile = Files.writeString(draft.resolve("password"), password);
    user.takeOver(home);
    Commands.Result result =
        run(
            "initdb",
            "--pgdata=" + draft.resolve("cluster"),
            "--username=" + USER,
            "--pwfile=" + passwordFile,
            "--auth=scram-sha-256",
            "--data-checksums",
            "--encoding=UTF8",
            "--locale=C");
    Files.delete(passwordFile);
    if (!result.succeeded()) {
      throw new Failure("The database could not be created: " + result.output());
    }
    Files.move(draft.resolve("cluster"), cluster, StandardCopyOption.ATOMIC_MOVE);
    Files.delete(draft);
  }

  private Commands.Result run(String program, Object... arguments) throws InterruptedException {
    return user.run(
        Stream.concat(Stream.of(bin.resolve(program)), Arrays.stream(arguments))
            .map(String::valueOf)
            .toList());
  }

  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}

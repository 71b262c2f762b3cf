package org.sunkeeper.launcher;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of the product, from the checks before its start to its stop by a signal. */
final class Launch {
  private static final String DEMO_PASSWORD = "sunkeeper-demo";
  private static final String PASSWORD_VARIABLE = "SUNKEEPER_ADMIN_PASSWORD";
  private static final int PASSWORD_BYTES = 10;

  private static final Duration LOOK_EVERY = Duration.ofSeconds(5);

  private final Options options;
  private final boolean demo;

  // Starting and stopping hold this object's lock, so that a signal never misses a process.
  private @Nullable EmbeddedPostgres postgres;
  private @Nullable Server server;
  private boolean stopping;

  Launch(Options options, boolean demo) {
    this.options = options;
    this.demo = demo;
  }

  void run() throws IOException, InterruptedException {
    try (DataFolder data = DataFolder.lock(options.dataFolder(demo ? "demo" : "data"))) {
      Server.stopLeftover(data);
      WebAddress address = WebAddress.free(options.bind, options.port);
      Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
      try {
        serve(data, address);
      } catch (Failure failure) {
        // Ctrl-C reaches the server too, and it may end before the hook has begun.
        Thread.sleep(200);
        if (!isStopping()) {
          throw failure;
        }
      } finally {
        stop();
      }
    }
  }

  private void serve(DataFolder data, WebAddress address) throws IOException, InterruptedException {
    Database database = startDatabase(data);
    Map<String, String> environment = new HashMap<>(database.environment());
    Database.Use use = database.use();
    if (demo && use == Database.Use.REAL) {
      throw new Failure(
          "This database holds real data, and the demo would reset its logins. Give the demo a"
              + " folder of its own with --data.");
    }
    if (!demo && use == Database.Use.DEMO) {
      throw new Failure(
          "This database holds the demo. Open it with \"sunkeeper demo\", or choose another folder"
              + " with --data.");
    }
    if (demo || use == Database.Use.NONE) {
      environment.put(PASSWORD_VARIABLE, firstPassword());
    }
    System.out.println("Starting the server, with its data in " + data.resolve(""));
    Server started = startServer(data, address, environment);
    started.awaitReady();
    if (demo) {
      System.out.println(
          "The fleet is simulated, and so are its faults and dirt. Log in as one of these:");
      for (String name : List.of("admin", "manager", "maintenance")) {
        System.out.printf("  %-12s password: %s%n", name, environment.get(PASSWORD_VARIABLE));
      }
    }
    System.out.println("Sunkeeper is running at " + address.uri() + " (Ctrl-C stops it)");
    while (!started.endsWithin(LOOK_EVERY)) {
      reviveDatabase();
    }
    throw new Failure("The server has ended. The cause is in " + started.console());
  }

  /** A made-up password is printed before the server starts, so that no failure can lose it. */
  private String firstPassword() {
    Optional<String> chosen = Options.variable(PASSWORD_VARIABLE);
    if (chosen.filter(password -> password.length() < 8 || password.length() > 200).isPresent()) {
      throw new Failure(PASSWORD_VARIABLE + " must be 8 to 200 characters long.");
    }
    if (chosen.isPresent() || demo) {
      return chosen.orElse(DEMO_PASSWORD);
    }
    String password = DataFolder.randomText(PASSWORD_BYTES);
    System.out.println(
        "Log in as admin. Note this down, it is shown only once. Password: " + password);
    return password;
  }

  private synchronized Database startDatabase(DataFolder data)
      throws IOException, InterruptedException {
    refuseIfStopping();
    Optional<String> own = options.databaseUrl();
    if (own.isPresent()) {
      return Database.of(own.get());
    }
    postgres = new EmbeddedPostgres(data);
    return postgres.start();
  }

  private synchronized Server startServer(
      DataFolder data, WebAddress address, Map<String, String> environment) throws IOException {
    refuseIfStopping();
    server =
        new Server(
            data,
            address,
            environment,
            List.of(
                // The demo fills its fleet while it is deployed, which can take longer than
                // WildFly's own limit.
                "-Djboss.as.management.blocking.timeout=900",
                "-Dsunkeeper.demo=" + demo,
                "-Dsunkeeper.behindProxy=" + options.behindProxy));
    return server;
  }

  private synchronized void reviveDatabase() throws InterruptedException {
    try {
      if (postgres != null && !stopping) {
        postgres.revive();
      }
    } catch (IOException e) {
      System.err.println("sunkeeper: Could not start PostgreSQL again: " + e);
    }
  }

  private synchronized boolean isStopping() {
    return stopping;
  }

  private void refuseIfStopping() {
    if (isStopping()) {
      throw new Failure("Stopped before the start was finished.");
    }
  }

  private synchronized void stop() {
    stopping = true;
    try {
      if (server != null) {
        server.stop();
      }
      if (postgres != null) {
        postgres.stop();
      }
    } catch (IOException | InterruptedException e) {
      System.err.println("sunkeeper: Could not stop cleanly: " + e);
    }
  }
}

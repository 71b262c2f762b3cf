package org.sunkeeper.launcher;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.sql.SQLException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
    name = "sunkeeper",
    description = "Monitoring for solar plants with few sensors.",
    footer = {
      "",
      "SUNKEEPER_ADMIN_PASSWORD sets the password of \"admin\" at the first start.",
      "SUNKEEPER_JAVA_OPTS adds options to the server's JVM, such as -Xmx4g."
    })
public final class Sunkeeper {
  @Mixin Options options;

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Sunkeeper())
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler(
                (problem, command, parsed) -> {
                  command
                      .getErr()
                      .println(
                          "sunkeeper: "
                              + (problem instanceof Failure ? problem.getMessage() : problem));
                  return 1;
                })
            .execute(arguments));
  }

  @Command(description = "Starts the database and the server, and stays in the foreground.")
  void start() throws IOException, InterruptedException {
    new Launch(options, false).run();
  }

  @Command(description = "Starts on a simulated fleet, in a data folder of its own.")
  void demo() throws IOException, InterruptedException {
    new Launch(options, true).run();
  }

  @Command(description = "Writes a consistent copy of the instance, which may be running.")
  void backup(@Parameters(paramLabel = "FILE") Path file)
      throws IOException, InterruptedException, SQLException {
    try (Reach reach = Reach.existing(options)) {
      Backup.write(reach.database, file);
    }
    System.out.println("The backup is in " + file);
  }

  @Command(description = "Fills an empty data folder, or an empty database, from a backup.")
  void restore(@Parameters(paramLabel = "FILE") Path file)
      throws IOException, InterruptedException, SQLException {
    try (Restore restore = new Restore(file);
        Reach reach = Reach.exclusive(options)) {
      restore.into(reach.database);
    }
    System.out.println("The backup is restored. Start Sunkeeper with the same options.");
  }

  @Command(
      name = "reset-password",
      description = "Gives a user a new random password, and prints it.")
  void resetPassword(@Parameters(paramLabel = "USER") String user)
      throws IOException, InterruptedException, SQLException, GeneralSecurityException {
    try (Reach reach = Reach.existing(options)) {
      System.out.println(
          "Log in as " + user + ". Password: " + PasswordReset.of(user, reach.database));
    }
  }

  @Command(description = "Ends with 0 if the instance at this port is healthy, and else with 1.")
  void health() throws IOException, InterruptedException {
    new WebAddress(InetAddress.getByName(options.bind), options.port)
        .illness()
        .ifPresent(
            why -> {
              throw new Failure(why);
            });
    System.out.println("Healthy");
  }
}

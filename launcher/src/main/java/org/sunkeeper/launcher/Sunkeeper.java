package org.sunkeeper.launcher;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
}

package org.sunkeeper.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.util.List;

/** Runs short programs to their end. */
final class Commands {
  private Commands() {}

  record Result(boolean succeeded, String output) {}

  static Result run(List<String> command) throws InterruptedException {
    try {
      // From the root folder, since a user that we drop to may not be allowed into the present one.
      Process process =
          new ProcessBuilder(command).directory(new File("/")).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Result(process.waitFor() == 0, output.strip());
    } catch (IOException e) {
      return new Result(false, String.valueOf(e.getMessage()));
    }
  }
}

package org.sunkeeper.analytics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The measured files, which are not part of the project and lie beside the checkout. */
public final class SharedData {
  private SharedData() {}

  public static Path checkout() {
    return Path.of(System.getProperty("sunkeeper.checkout", ".."));
  }

  /** Skips the calling test when the file is missing, but fails it in CI. */
  public static Path file(String name) {
    Path file = checkout().resolve("../shared/data").resolve(name).normalize();
    String why = "This test needs the measured file ../shared/data/" + name;
    if (System.getenv("CI") != null) {
      assertThat(file).as(why).exists();
    }
    assumeTrue(Files.exists(file), why);
    return file;
  }

  public static List<String> lines(String name) {
    try {
      return Files.readAllLines(file(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

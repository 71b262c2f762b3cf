package org.sunkeeper.analytics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.function.IntFunction;
import org.sunkeeper.analytics.readings.Series;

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

  /** By their number, the columns of a plain CSV whose first column holds local times. */
  public static IntFunction<Series> columns(String name, ZoneId zone) {
    List<String[]> rows = lines(name).stream().skip(1).map(line -> line.split(",")).toList();
    long[] timesMs =
        rows.stream()
            .mapToLong(
                row ->
                    LocalDateTime.parse(row[0].replace(' ', 'T'))
                        .atZone(zone)
                        .toInstant()
                        .toEpochMilli())
            .toArray();
    return at ->
        new Series(
            timesMs, rows.stream().mapToDouble(row -> Double.parseDouble(row[at])).toArray());
  }
}

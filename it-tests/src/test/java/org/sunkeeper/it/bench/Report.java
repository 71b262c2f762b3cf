package org.sunkeeper.it.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Collectors;

/** The benchmarks' tables, as Markdown in target/bench.md. */
public final class Report {
  private Report() {}

  public static void table(String title, String... columns) {
    write("\n### " + title + "\n\n");
    row((Object[]) columns);
    row(Collections.nCopies(columns.length, "---").toArray());
  }

  public static void row(Object... cells) {
    write(
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  public static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }

  public static String words(Enum<?> name) {
    return name.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  private static void write(String text) {
    try {
      Files.writeString(
          Path.of("target/bench.md"), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.sunkeeper.it.bench.plants;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.sunkeeper.it.rig.Product;

/** Works through the plants two at a time, and keeps files for diagnosis in target/plants. */
final class PlantRuns {
  private static final Path FOLDER = Path.of("target/plants");
  private static final int WORKERS = 2;

  private PlantRuns() {}

  /** The results are in the plants' order. One plant's failure lets the others finish. */
  static <T> List<T> each(String title, List<Plant> plants, Function<Plant, T> work) {
    // The server's start is in no plant's time.
    Product.shared();
    ExecutorService workers = Executors.newFixedThreadPool(WORKERS);
    try {
      List<CompletableFuture<T>> runs =
          plants.stream()
              .map(plant -> CompletableFuture.supplyAsync(() -> run(title, plant, work), workers))
              .toList();
      CompletableFuture.allOf(runs.toArray(CompletableFuture<?>[]::new)).join();
      return runs.stream().map(CompletableFuture::join).toList();
    } finally {
      workers.shutdown();
    }
  }

  private static <T> T run(String title, Plant plant, Function<Plant, T> work) {
    progress(title + ": " + plant.name() + " begins");
    Instant start = Instant.now();
    try {
      T result = work.apply(plant);
      progress(
          "%s: %s took %d s"
              .formatted(title, plant.name(), Duration.between(start, Instant.now()).toSeconds()));
      return result;
    } catch (RuntimeException | AssertionError e) {
      progress(title + ": " + plant.name() + " failed: " + e);
      keepServerLog();
      throw e;
    }
  }

  static void progress(String line) {
    write(
        "progress",
        List.of(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + line),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }

  static void write(String name, List<String> lines, StandardOpenOption... options) {
    try {
      Files.write(Files.createDirectories(FOLDER).resolve(name + ".txt"), lines, options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void keepServerLog() {
    try {
      write("server", Product.shared().log().lines().toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

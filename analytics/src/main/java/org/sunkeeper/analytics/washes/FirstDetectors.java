package org.sunkeeper.analytics.washes;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.sunkeeper.analytics.models.Example;
import org.sunkeeper.analytics.models.Numbers;

/** The detectors that every array starts with. They ship in the jar, trained beforehand. */
public final class FirstDetectors {
  private static final int EVENTS_FORMAT = 1;
  private static final Map<Strategy, WashDetector> LOADED = new ConcurrentHashMap<>();

  private FirstDetectors() {}

  public static WashDetector of(Strategy strategy) {
    return LOADED.computeIfAbsent(
        strategy, one -> WashDetector.fromBytes(resource(one + ".model")));
  }

  /** A sample of the simulated events that it learned from, which retraining must not forget. */
  static List<Example> events(Strategy strategy) {
    return Numbers.fromBytes(
        resource(strategy + ".events"),
        EVENTS_FORMAT,
        in -> {
          List<Example> events = new ArrayList<>();
          while (in.available() > 0) {
            events.add(new Example(Numbers.read(in), in.readBoolean()));
          }
          return events;
        });
  }

  private static byte[] resource(String name) {
    try (InputStream in =
        new GZIPInputStream(
            requireNonNull(FirstDetectors.class.getResourceAsStream(name + ".gz"), name))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(Path folder, String name, byte[] bytes) throws IOException {
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve(name + ".gz")))) {
      out.write(bytes);
    }
  }

  /** Trains them into the folder that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    List<FirstTraining.Trained> all =
        Arrays.stream(Strategy.values())
            .parallel()
            .map(one -> new FirstTraining(one, 1).run())
            .toList();
    for (FirstTraining.Trained trained : all) {
      Strategy strategy = trained.detector().strategy();
      write(folder, strategy + ".model", trained.detector().toBytes());
      write(
          folder,
          strategy + ".events",
          Numbers.toBytes(
              EVENTS_FORMAT,
              out -> {
                for (Example event : trained.events()) {
                  Numbers.write(out, event.features());
                  out.writeBoolean(event.positive());
                }
              }));
    }
  }
}

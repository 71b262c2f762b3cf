package org.sunkeeper.analytics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.sunkeeper.analytics.heater.HeaterModel;
import org.sunkeeper.analytics.heater.HeaterRehearsal;
import org.sunkeeper.analytics.washes.FirstDetectors;
import org.sunkeeper.analytics.washes.WashRehearsal;

/**
 * The models that are kept in the sources, since their training takes minutes. With each goes a
 * fingerprint: what a short rehearsal of that training gave, and a checksum of the files.
 */
enum FirstModel {
  WASHES(FirstDetectors::main, WashRehearsal::numbers),
  HEATER(HeaterModel::main, HeaterRehearsal::numbers);

  private interface Training {
    void into(String... folder) throws IOException;
  }

  private final Training training;
  private final Callable<List<Number>> rehearsal;

  FirstModel(Training training, Callable<List<Number>> rehearsal) {
    this.training = training;
    this.rehearsal = rehearsal;
  }

  List<Double> rehearse() throws Exception {
    return rehearsal.call().stream().map(Number::doubleValue).toList();
  }

  String checksum() throws IOException {
    CRC32 sum = new CRC32();
    try (Stream<Path> files = Files.list(folder("main"))) {
      for (Path file : files.sorted().toList()) {
        if (file.toString().matches(".*\\.(model|gz)")) {
          sum.update(Files.readAllBytes(file));
        }
      }
    }
    return Long.toHexString(sum.getValue());
  }

  /** Its first line is the checksum, and the rehearsal's numbers follow. */
  Path fingerprint() {
    return folder("test").resolve("fingerprint.txt");
  }

  private Path folder(String sources) {
    return SharedData.checkout()
        .resolve("analytics/src/" + sources + "/resources/org/sunkeeper/analytics")
        .resolve(name().toLowerCase(Locale.ROOT));
  }

  private void writeFingerprint() throws Exception {
    Files.createDirectories(folder("test"));
    Files.write(
        fingerprint(),
        Stream.concat(Stream.of(checksum()), rehearse().stream().map(Object::toString)).toList());
  }

  /** What {@code ./run-tests train} runs. */
  public static void main(String[] arguments) throws Exception {
    for (FirstModel model : values()) {
      model.training.into(model.folder("main").toString());
      model.writeFingerprint();
    }
  }
}
